#include "base/utf8.h"

#include <stdbool.h>

Character utf8_decode(const char *text)
{
    static const int least[] = {0, 0, 0x80, 0x800, 0x10000};
    const Character lone = {(unsigned char)text[0], 1};
    if (lone.code < 0xC2 || lone.code > 0xF4)
        return lone;
    const int length = 2 + (lone.code >= 0xE0) + (lone.code >= 0xF0);
    int code = lone.code & (0x7F >> length);
    for (int i = 1; i < length; i++) {
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return lone;
        code = code << 6 | ((unsigned char)text[i] & 0x3F);
    }
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < least[length] || code > LAST_CODE_POINT || surrogate)
        return lone;
    return (Character){code, length};
}

void utf8_append(Text *text, int code)
{
    static const int lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text_char(text, (char)(lead[trailing] | code >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; i--)
        text_char(text, (char)(0x80 | (code >> (6 * i) & 0x3F)));
}

/* The main blocks of combining and wide characters. wcwidth would depend on the locale. */
int character_width(int code)
{
    static const struct {
        int first, last, width;
    } blocks[] = {
        {0x0300, 0x036F, 0},   {0x1100, 0x115F, 2},   {0x1AB0, 0x1AFF, 0},   {0x1DC0, 0x1DFF, 0},
        {0x200B, 0x200F, 0},   {0x2060, 0x2064, 0},   {0x20D0, 0x20FF, 0},   {0x2E80, 0x303E, 2},
        {0x3041, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},
        {0xFE20, 0xFE2F, 0},   {0xFE30, 0xFE6F, 2},   {0xFEFF, 0xFEFF, 0},   {0xFF00, 0xFF60, 2},
        {0xFFE0, 0xFFE6, 2},   {0x1F300, 0x1F64F, 2}, {0x1F680, 0x1F6FF, 2}, {0x1F900, 0x1FAFF, 2},
        {0x20000, 0x3FFFD, 2},
    };
    for (int i = 0; i < COUNT_OF(blocks) && code >= blocks[i].first; i++)
        if (code <= blocks[i].last)
            return blocks[i].width;
    return 1;
}
