/* A breadth-first search gives each state a shortest text that leads to it. */
#include "lex/backup.h"

typedef struct {
    DfaStateId state;
    int from; /* An earlier step, or -1 at a start. */
    int byte;
    int mode;
} BackupStep;

static void add_backup_text(Text *out, const BackupStep *steps, int last)
{
    enum { MOST_SHOWN = 60 };
    int bytes[MOST_SHOWN];
    int count = 0;
    for (; steps[last].from >= 0 && count < MOST_SHOWN; last = steps[last].from)
        bytes[count++] = steps[last].byte;
    text_add(out, steps[last].from >= 0 ? "...\"" : "\"");
    while (count-- > 0) {
        const int byte = bytes[count];
        if (byte < ' ' || byte > '~')
            text_printf(out, "\\%03o", (unsigned)byte);
        else
            text_printf(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    text_char(out, '"');
}

void write_lex_backup(Text *out, const LexMachine *machine)
{
    const Dfa *dfa = &machine->dfa;
    Arena *scratch = arena_child(out->arena);
    bool *is_reached = NEW_ARRAY(scratch, bool, dfa->state_count);
    VECTOR(BackupStep) steps = {0};
    int count = 0;
    for (int mode = 0; mode < dfa->mode_count; mode++)
        PUSH(scratch, &steps, (BackupStep){dfa->starts[mode], -1, 0, mode});
    is_reached[DFA_DEAD] = true;
    for (int i = 0; i < steps.count; i++) {
        const BackupStep step = steps.items[i];
        for (int k = 0; k < BYTE_VALUES; k++) {
            const int byte = (k + '!') % BYTE_VALUES; /* Visible ones read best. */
            const DfaStateId target = dfa_next(dfa, step.state, byte);
            if (!is_reached[target])
                PUSH(scratch, &steps, (BackupStep){target, i, byte, step.mode});
            is_reached[target] = true;
        }
        if (step.from < 0 || dfa->accept[step.state] != NO_SCAN_RULE)
            continue;
        const int condition = step.mode / (machine->has_anchors ? 2 : 1);
        text_printf(out, "State #%d is non-accepting -\n reached in %s by ", step.state,
                    machine->spec->conditions.items[condition].name.text);
        add_backup_text(out, steps.items, i);
        text_add(out, "\n\n");
        count++;
    }
    if (count == 0)
        text_add(out, "No backing up.\n");
    else
        text_printf(out, "%d backing up (non-accepting) states.\n", count);
    arena_free(scratch);
}
