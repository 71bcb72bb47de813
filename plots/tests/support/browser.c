#include "plots/tests/support/browser.h"

#include "plots/base/text.h"
#include "records/records.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

struct browser {
    GPid process;
    FILE *commands, *replies;
    int last_id;
    const char *session, *url, *complaints;
};

char *browser_find(void) {
    static const char *const names[] = {"chromium", "google-chrome", "chromium-browser"};
    char *path = NULL;
    for (size_t i = 0; !path && i < G_N_ELEMENTS(names); i++)
        path = g_find_program_in_path(names[i]);
    return path;
}

static void observe(browser *self, const json_t *event) {
    static const char *const bad[] = {"Runtime.exceptionThrown", "Runtime.consoleAPICalled",
                                      "Log.entryAdded", "Page.javascriptDialogOpening", NULL};
    const char *method = text_clean(record_text(event, "method"));
    const char *url = record_text(event, "params.request.url");
    bool outside = url && !g_str_has_prefix(url, "data:") && g_strcmp0(url, self->url) != 0;
    if (!outside && !g_strv_contains(bad, method))
        return;
    g_autofree char *line = record_format(event);
    self->complaints = text_join(self->complaints, "\n", line);
}

/* Messages are JSON, each ended by a zero byte. */
static json_t *receive(browser *self) {
    char *text = NULL;
    size_t capacity = 0;
    if (getdelim(&text, &capacity, '\0', self->replies) <= 0)
        g_error("Chromium closed its pipe");
    json_t *message = json_loads(text, 0, NULL);
    free(text);
    observe(self, message);
    return message;
}

/* Takes the parameters, and returns a text field of the reply. */
static const char *call(browser *self, const char *method, json_t *parameters, const char *path) {
    json_auto_t *command = json_pack("{si ss so* ss*}", "id", ++self->last_id, "method", method,
                                     "params", parameters, "sessionId", self->session);
    json_dumpf(command, self->commands, JSON_COMPACT);
    fputc('\0', self->commands);
    fflush(self->commands);
    while (true) {
        json_auto_t *reply = receive(self);
        if (record_number(reply, "id") != self->last_id)
            continue;
        if (record_field(reply, "error") || record_field(reply, "result.exceptionDetails"))
            g_error("%s failed: %s", method, record_format(reply));
        return path ? text_intern(record_text(reply, path)) : NULL;
    }
}

/* Chromium reads descriptor 3 and writes 4. It can resolve no name, and so reach no host. */
static void spawn(browser *self, const char *folder) {
    g_autofree char *program = browser_find();
    const char *arguments[] = {program,
                               "--headless",
                               "--remote-debugging-pipe",
                               "--no-sandbox", /* which cannot start as root, as in a container */
                               "--disable-gpu",
                               "--disable-dev-shm-usage",
                               "--no-first-run",
                               "--disable-background-networking",
                               "--disable-component-update",
                               "--disable-sync",
                               "--disable-extensions",
                               "--no-proxy-server",
                               "--host-resolver-rules=MAP * ~NOTFOUND",
                               text_format("--user-data-dir=%s/profile", folder),
                               "about:blank",
                               NULL};
    int in[2], out[2];
    if (pipe2(in, O_CLOEXEC) != 0 || pipe2(out, O_CLOEXEC) != 0 ||
        !g_spawn_async_with_pipes_and_fds(NULL, arguments, NULL,
                                          G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL |
                                              G_SPAWN_STDERR_TO_DEV_NULL,
                                          NULL, NULL, -1, -1, -1, (int[]){in[0], out[1]},
                                          (int[]){3, 4}, 2, &self->process, NULL, NULL, NULL, NULL))
        g_error("cannot start %s", program);
    close(in[0]);
    close(out[1]);
    self->commands = fdopen(in[1], "w");
    self->replies = fdopen(out[0], "r");
}

browser *browser_start(const char *folder) {
    static const char *const domains[] = {"Page", "Runtime", "Log", "Network"};
    browser *self = g_new0(browser, 1);
    self->complaints = "";
    spawn(self, folder);
    const char *target = call(self, "Target.createTarget", json_pack("{ss}", "url", "about:blank"),
                              "result.targetId");
    self->session =
        call(self, "Target.attachToTarget", json_pack("{ss sb}", "targetId", target, "flatten", 1),
             "result.sessionId");
    for (size_t i = 0; i < G_N_ELEMENTS(domains); i++)
        call(self, text_format("%s.enable", domains[i]), NULL, NULL);
    return self;
}

void browser_stop(browser *self) {
    kill(self->process, SIGTERM);
    fclose(self->commands);
    fclose(self->replies);
    waitpid(self->process, NULL, 0);
    g_free(self);
}

void browser_open(browser *self, const char *path) {
    g_autofree char *url = g_filename_to_uri(path, NULL, NULL);
    self->url = text_intern(url);
    self->complaints = "";
    call(self, "Page.navigate", json_pack("{ss}", "url", url), NULL);
    const char *loaded = text_format("complete %s", url);
    while (browser_evaluate(self, "document.readyState + ' ' + location.href") != loaded)
        g_usleep(G_USEC_PER_SEC / 50);
}

const char *browser_evaluate(browser *self, const char *expression) {
    const char *awaited = text_format("(async () => String(await (%s)))()", expression);
    return call(self, "Runtime.evaluate",
                json_pack("{ss sb}", "expression", awaited, "awaitPromise", 1),
                "result.result.value");
}

const char *browser_complaints(browser *self) {
    browser_evaluate(self, "new Promise((done) => setTimeout(done, 100))");
    return self->complaints;
}
