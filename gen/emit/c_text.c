#include "emit/c_text.h"

#include <string.h>

enum { ARRAY_LINE_WIDTH = 92 };

bool c_is_word_char(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

bool c_is_identifier(const char *name)
{
    if (name == NULL || *name == '\0' || (*name >= '0' && *name <= '9'))
        return false;
    while (c_is_word_char(*name))
        name++;
    return *name == '\0';
}

const char *c_identifier(Arena *arena, const char *name)
{
    Text text = {.arena = arena};
    for (const char *c = name; *c != '\0'; c++) {
        if (c_is_word_char(*c))
            text_char(&text, *c);
        else if (c == name || c_is_word_char(c[-1]))
            text_char(&text, '_');
    }
    return text_string(&text);
}

const char *c_upper_case(Arena *arena, const char *name)
{
    char *upper = arena_string(arena, name, strlen(name));
    for (char *c = upper; *c != '\0'; c++)
        if (*c >= 'a' && *c <= 'z')
            *c = (char)(*c - 'a' + 'A');
    return upper;
}

void c_string(Text *out, const char *string)
{
    text_char(out, '"');
    for (const char *c = string; *c != '\0'; c++) {
        const unsigned char byte = (unsigned char)*c;
        const bool in_trigraph = *c == '?' && c != string && c[-1] == '?';
        if (*c == '"' || *c == '\\' || in_trigraph)
            text_char(out, '\\');
        if (byte < ' ' || byte > '~')
            text_printf(out, "\\%03o", byte);
        else
            text_char(out, *c);
    }
    text_char(out, '"');
}

void c_comment_text(Text *out, const char *text)
{
    for (const char *c = text; *c != '\0'; c++) {
        text_append(out, (unsigned char)*c < ' ' ? " " : c, 1);
        if ((c[0] == '*' && c[1] == '/') || (c[0] == '/' && c[1] == '*') ||
            (c[0] == '?' && c[1] == '?'))
            text_char(out, ' ');
    }
}

/* Large parsers are mostly numbers, and printf would take much of the time to write them. */
void c_number(Text *out, int number)
{
    char digits[16];
    char *first = digits + sizeof digits;
    unsigned rest = number < 0 ? 0U - (unsigned)number : (unsigned)number;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (number < 0)
        *--first = '-';
    text_append(out, first, (size_t)(digits + sizeof digits - first));
}

static const char *narrowest_type(const int *values, int count)
{
    int least = 0;
    int most = 0;
    for (int i = 0; i < count; i++) {
        least = values[i] < least ? values[i] : least;
        most = values[i] > most ? values[i] : most;
    }
    if (least >= 0 && most <= 65535)
        return most <= 255 ? "unsigned char" : "unsigned short";
    if (least >= -127 && most <= 127)
        return "signed char";
    return least >= -32767 && most <= 32767 ? "short" : "int";
}

void c_array(Text *out, const char *name, const int *values, int count)
{
    text_printf(out, "static const %s %s[] YYUNUSED = {", narrowest_type(values, count), name);
    size_t line_start = 0;
    for (int i = 0; i < count; i++) {
        if (i == 0 || out->length - line_start > ARRAY_LINE_WIDTH) {
            line_start = out->length;
            text_add(out, "\n    ");
        }
        c_number(out, values[i]);
        text_char(out, ',');
    }
    text_add(out, count == 0 ? "0};\n" : "\n};\n");
}
