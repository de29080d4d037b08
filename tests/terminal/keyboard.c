#include "terminal/keyboard.h"

#include "terminal/program.h"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#define PATIENCE 240000 /* ms */

struct Keyboard {
    int terminal;
    pid_t child;
    GString *unread;
};

Keyboard *keyboard_start(const char *const *arguments, const char *state_folder,
                         const char *variable)
{
    g_auto(GStrv) argv = program_command_line(arguments);
    g_autofree char *state = g_strconcat("XDG_STATE_HOME=", state_folder, NULL);
    const char *environment[] = {"TERM=xterm",
                                 "LC_ALL=C.UTF-8",
                                 "G_DEBUG=fatal-warnings",
                                 "GSETTINGS_BACKEND=memory",
                                 "INPUTRC=/dev/null",
                                 state,
                                 variable,
                                 NULL};
    Keyboard *self = g_new(Keyboard, 1);
    self->unread = g_string_new(NULL);
    self->child = forkpty(&self->terminal, NULL, NULL, &(struct winsize){30, 100});
    g_assert_cmpint(self->child, >=, 0);
    if (!self->child) {
        execve(argv[0], argv, (char *const *)environment);
        _exit(127);
    }
    return self;
}

void keyboard_type(Keyboard *self, const char *keys)
{
    g_assert_cmpint(write(self->terminal, keys, strlen(keys)), ==, strlen(keys));
}

static gboolean read_more(Keyboard *self)
{
    char bytes[4096];
    struct pollfd waited = {self->terminal, POLLIN};
    gssize count = poll(&waited, 1, PATIENCE) > 0 ? read(self->terminal, bytes, sizeof bytes) : 0;
    g_string_append_len(self->unread, bytes, MAX(count, 0));
    return count > 0;
}

const char *keyboard_expect(Keyboard *self, const char *text)
{
    gint64 deadline = g_get_monotonic_time() + PATIENCE * G_TIME_SPAN_MILLISECOND;
    while (!strstr(self->unread->str, text))
        if (!read_more(self) || g_get_monotonic_time() > deadline)
            g_error("“%s” did not come; the terminal got: %s", text, self->unread->str);
    gssize length = strstr(self->unread->str, text) - self->unread->str + strlen(text);
    char *seen = g_strndup(self->unread->str, length);
    g_string_erase(self->unread, 0, length);
    g_test_queue_free(seen);
    return seen;
}

int keyboard_finish(Keyboard *self)
{
    int status = 0;
    while (read_more(self))
        ;
    waitpid(self->child, &status, 0);
    close(self->terminal);
    g_string_free(self->unread, TRUE);
    g_free(self);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}
