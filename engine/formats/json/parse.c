/* JSON-GLib's own parser reads 010 as eight, wraps long integers around, garbles wrong escapes,
 * recurses without a limit and keeps no lines. */
#include "formats/json/tree-private.h"

#include <glib/gi18n-lib.h>

#define FIRST_SURROGATE 0xd800
#define SECOND_SURROGATE 0xdc00
#define DIGITS "0123456789"

typedef struct {
    PlenumJson *json;
    const char *at;
    guint line;
    GString *word;
} Parser;

/* Passes over blanks. */
static char peek(Parser *parser)
{
    for (; *parser->at && strchr(" \t\r\n", *parser->at); parser->at++)
        parser->line += *parser->at == '\n';
    return *parser->at;
}

static void refuse(Parser *parser)
{
    char next = peek(parser);
    if (!next) {
        plenum_json_fail(parser->json, parser->line,
                         _("The file ends before all its brackets are closed."));
    } else if (strchr("'/#", next)) {
        plenum_json_fail(parser->json, parser->line,
                         _("JSON has no comments and no single quotation marks."));
    } else {
        g_autofree char *rest = g_strndup(parser->at, MIN(strcspn(parser->at, "\n"), 20));
        g_autofree char *valid = g_utf8_make_valid(rest, -1);
        plenum_json_fail(parser->json, parser->line,
                         _("This is not valid JSON: “%s” cannot stand here."), valid);
    }
}

static gboolean accept(Parser *parser, char wanted)
{
    gboolean is_there = peek(parser) == wanted;
    parser->at += is_there;
    return is_there;
}

static void expect(Parser *parser, char wanted)
{
    if (!parser->json->has_failed && !accept(parser, wanted))
        refuse(parser);
}

/* The UTF-16 unit that a \uXXXX at this place stands for, or 0. */
static gunichar escaped_unit(const char *escape)
{
    if (escape[0] != '\\' || escape[1] != 'u')
        return 0;
    gunichar unit = 0;
    for (guint i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(escape[i]))
            return 0;
        unit = 16 * unit + g_ascii_xdigit_value(escape[i]);
    }
    return unit;
}

/* Returns the escape's length, or 0 if it stands for no character. */
static gsize append_escape(GString *text, const char *escape)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = escape[1] ? strchr(letters, escape[1]) : NULL;
    if (letter) {
        g_string_append_c(text, meanings[letter - letters]);
        return 2;
    }
    gunichar unit = escaped_unit(escape);
    if ((unit & 0xfc00) != FIRST_SURROGATE) {
        g_string_append_unichar(text, unit);
        return unit && (unit & 0xfc00) != SECOND_SURROGATE ? 6 : 0;
    }
    gunichar second = escaped_unit(escape + 6);
    g_string_append_unichar(text, 0x10000 + ((unit & 0x3ff) << 10) + (second & 0x3ff));
    return (second & 0xfc00) == SECOND_SURROGATE ? 12 : 0;
}

static const char *read_text(Parser *parser)
{
    g_string_truncate(parser->word, 0);
    expect(parser, '"');
    while (!parser->json->has_failed) {
        gsize length = strcspn(parser->at, "\"\\\n");
        g_string_append_len(parser->word, parser->at, (gssize)length);
        parser->at += length;
        if (*parser->at == '"') {
            parser->at++;
            break;
        }
        length = *parser->at == '\\' ? append_escape(parser->word, parser->at) : 0;
        if (!length)
            plenum_json_fail(
                parser->json, parser->line, "%s",
                *parser->at == '\\'
                    ? _("A backslash starts no valid escape. Write \\\\ for a backslash itself.")
                    : _("A text has no closing quotation mark on its line."));
        parser->at += length;
    }
    return parser->word->str;
}

static void read_number(Parser *parser)
{
    const char *digits = parser->at + (*parser->at == '-');
    gsize length = strspn(parser->at, DIGITS ".eE+-");
    g_string_append_len(g_string_truncate(parser->word, 0), parser->at, (gssize)length);
    if (digits[0] == '0' && g_ascii_isdigit(digits[1]))
        plenum_json_fail(parser->json, parser->line,
                         _("A number must not start with an extra zero."));
    else if (!g_ascii_isdigit(*digits) ||
             !plenum_json_add_number(parser->json, parser->word->str, parser->line))
        refuse(parser);
    parser->at += length;
}

static gboolean accept_word(Parser *parser, const char *word)
{
    gboolean is_there = strncmp(parser->at, word, strlen(word)) == 0;
    parser->at += is_there ? strlen(word) : 0;
    return is_there;
}

static void read_value(Parser *parser);

static void read_members(Parser *parser, JsonNodeType type, char closing)
{
    PlenumJson *json = parser->json;
    plenum_json_open(json, type, parser->line);
    for (gboolean is_first = TRUE; !json->has_failed && !accept(parser, closing);
         is_first = FALSE) {
        if (!is_first)
            expect(parser, ',');
        if (type == JSON_NODE_OBJECT) {
            const char *key = read_text(parser);
            plenum_json_add_key(json, key, parser->line);
            expect(parser, ':');
        }
        read_value(parser);
    }
    plenum_json_close(json);
}

static void read_value(Parser *parser)
{
    PlenumJson *json = parser->json;
    if (json->has_failed)
        return;
    char next = peek(parser);
    if (accept(parser, '{'))
        read_members(parser, JSON_NODE_OBJECT, '}');
    else if (accept(parser, '['))
        read_members(parser, JSON_NODE_ARRAY, ']');
    else if (next == '"')
        plenum_json_add_text(json, read_text(parser), parser->line);
    else if (accept_word(parser, "true") || accept_word(parser, "false"))
        plenum_json_add(json, json_node_init_boolean(json_node_alloc(), next == 't'), parser->line);
    else if (accept_word(parser, "null"))
        plenum_json_add(json, json_node_new(JSON_NODE_NULL), parser->line);
    else
        read_number(parser);
}

PlenumJson *plenum_json_parse(const char *text, GPtrArray *problems)
{
    g_autoptr(GString) word = g_string_new(NULL);
    Parser parser = {plenum_json_new(problems), text, 1, word};
    gsize commas = 0;
    for (const char *c = text; *c; c++)
        commas += *c == ',';
    plenum_json_check_count(parser.json, commas, 0);
    if (peek(&parser))
        read_value(&parser);
    if (peek(&parser))
        plenum_json_fail(parser.json, parser.line, _("More text follows the closing bracket."));
    return plenum_json_finish(parser.json);
}
