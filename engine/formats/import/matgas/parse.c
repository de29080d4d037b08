/* matgas is a small part of MATLAB: `mgc.name = value;` and `mgc.name = [ rows ];`. A table becomes
 * a list of objects, whose keys come from the comment line above it. */
#include "formats/json/tree-private.h"

#include <glib/gi18n-lib.h>

#define BLANKS " \t"

typedef struct {
    PlenumJson *json;
    guint line;
    GStrv columns; /* the words of the last comment line */
    guint n_columns;
    gboolean is_in_table;
    guint n_cells; /* in the open row */
} Parser;

static void read_comment(Parser *parser, const char *text)
{
    if (g_str_has_prefix(text, "%column_names%"))
        text += strlen("%column_names%");
    g_auto(GStrv) words = g_strsplit_set(text, BLANKS "%,", -1);
    g_autoptr(GStrvBuilder) columns = g_strv_builder_new();
    for (guint i = 0; words[i]; i++) {
        g_autofree char *lower = g_ascii_strdown(words[i], -1);
        if (*lower)
            g_strv_builder_add(columns, lower);
    }
    g_strfreev(parser->columns);
    parser->columns = g_strv_builder_end(columns);
    parser->n_columns = g_strv_length(parser->columns);
}

/* Adds a number, a word or a quoted text, and returns the place after it. */
static const char *read_value(Parser *parser, const char *at)
{
    g_autoptr(GString) word = g_string_new(NULL);
    if (*at != '\'' && *at != '"') {
        gsize length = strcspn(at, BLANKS ",;%]}");
        g_string_append_len(word, at, (gssize)length);
        if (!plenum_json_add_number(parser->json, word->str, parser->line))
            plenum_json_add_text(parser->json, word->str, parser->line);
        return at + length;
    }
    const char quote = *at;
    for (at++; *at; at++) {
        if (*at == quote && *++at != quote) {
            plenum_json_add_text(parser->json, word->str, parser->line);
            return at;
        }
        g_string_append_c(word, *at);
    }
    plenum_json_fail(parser->json, parser->line,
                     _("A text has no closing quotation mark on its line."));
    return at;
}

static const char *read_cell(Parser *parser, const char *at)
{
    if (parser->n_cells == parser->n_columns)
        plenum_json_fail(
            parser->json, parser->line,
            _("The row has more values than the comment line above the table names columns (%u)."),
            parser->n_columns);
    if (parser->json->has_failed)
        return at;
    if (!parser->n_cells)
        plenum_json_open(parser->json, JSON_NODE_OBJECT, parser->line);
    plenum_json_add_key(parser->json, parser->columns[parser->n_cells++], parser->line);
    at = read_value(parser, at);
    /* 0,5 would pass as two values and shift all that follow. */
    if (at[0] == ',' && g_ascii_isdigit(at[1]))
        plenum_json_fail(parser->json, parser->line,
                         _("Write a decimal point, or a blank after a comma between values."));
    return at;
}

static void end_row(Parser *parser)
{
    if (parser->n_cells)
        plenum_json_close(parser->json);
    parser->n_cells = 0;
}

/* Returns the place after the table, or the end of the line. */
static const char *read_rows(Parser *parser, const char *at)
{
    while (parser->is_in_table && !parser->json->has_failed) {
        at += strspn(at, BLANKS ",");
        if (*at && !strchr("%;]}", *at)) {
            at = read_cell(parser, at);
            continue;
        }
        end_row(parser);
        if (!*at || *at == '%')
            break;
        if (*at++ != ';') {
            plenum_json_close(parser->json);
            parser->is_in_table = FALSE;
            parser->n_columns = 0;
        }
    }
    return at;
}

static const char *read_assignment(Parser *parser, const char *at)
{
    const char *dot = at + strcspn(at, ".=" BLANKS), *equals = strchr(dot, '=');
    if (*dot != '.' || !equals)
        return at;
    g_autofree char *key = g_strstrip(g_ascii_strdown(dot + 1, equals - dot - 1));
    plenum_json_add_key(parser->json, key, parser->line);
    at = equals + 1 + strspn(equals + 1, BLANKS);
    if (*at != '[' && *at != '{')
        return read_value(parser, at);
    plenum_json_open(parser->json, JSON_NODE_ARRAY, parser->line);
    parser->is_in_table = TRUE;
    return read_rows(parser, at + 1);
}

static void read_line(Parser *parser, const char *at)
{
    if (parser->is_in_table)
        at = read_rows(parser, at);
    else if (*at == '%')
        read_comment(parser, at);
    else if (g_str_has_prefix(at, "function") || g_str_equal(at, "end"))
        return;
    else
        at = read_assignment(parser, at);
    at += strspn(at, BLANKS ";");
    if (*at && *at != '%')
        plenum_json_fail(parser->json, parser->line,
                         _("Expected a line such as “mgc.temperature = 288.15;”."));
}

PlenumJson *plenum_matgas_parse(const char *text, GPtrArray *problems)
{
    Parser parser = {plenum_json_new(problems), .columns = g_new0(char *, 1)};
    plenum_json_open(parser.json, JSON_NODE_OBJECT, 1);
    while (*text && !parser.json->has_failed) {
        gsize length = strcspn(text, "\n");
        g_autoptr(GString) line = g_string_new_len(text, (gssize)length);
        g_string_replace(line, "\u00a0", " ", 0);
        parser.line++;
        read_line(&parser, g_strstrip(line->str));
        text += length + (text[length] == '\n');
    }
    if (parser.is_in_table)
        plenum_json_fail(parser.json, parser.line,
                         _("The file ends before all its brackets are closed."));
    g_strfreev(parser.columns);
    return plenum_json_finish(parser.json);
}
