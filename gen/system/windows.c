/* system.h for Windows. Paths are in the code page of the command line. */
#include "system/system.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#define NOUSER
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <string.h>
#include <windows.h>

enum { LONGEST_PATH = 32 * 1024, LONGEST_ACL = 64 * 1024, WRITE_BLOCK_BYTES = 1 << 20 };
enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };
/* A virus scanner, or another run, may hold a file for a moment. */
enum { RENAME_ATTEMPTS = 20, RENAME_PAUSE_MILLISECONDS = 25 };

static int error_unless(bool succeeded)
{
    if (succeeded)
        return 0;
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
        return ENOENT;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
        return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EBUSY;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_INVALID_NAME:
        return EINVAL;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    default:
        return EIO;
    }
}

/* Opens a folder too. */
static HANDLE open_existing(const char *path, DWORD rights)
{
    return CreateFileA(path, rights, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS,
                       NULL);
}

void system_start(void)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
}

double system_seconds(void)
{
    LARGE_INTEGER ticks;
    LARGE_INTEGER frequency;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&frequency);
    return (double)ticks.QuadPart / (double)frequency.QuadPart;
}

bool system_has_terminal(void)
{
    const DWORD escape_sequences = 4; /* Older headers have no name for it. */
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode;
    return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | escape_sequences);
}

/* Ctrl+C is dropped, since it cannot be put off. The run is about to end in any case. */
void system_without_signals(void (*work)(void *), void *data)
{
    SetConsoleCtrlHandler(NULL, TRUE);
    work(data);
    SetConsoleCtrlHandler(NULL, FALSE);
}

bool system_is_separator(char c)
{
    return c == '/' || c == '\\' || c == ':';
}

bool system_is_device_name(const char *path)
{
    return system_same_name(path, "NUL") || system_same_name(path, "CON") ||
           strcmp(path, "/dev/null") == 0 || strncmp(path, "\\\\.\\", 4) == 0;
}

/* Windows gives a length of 0 for a failure, and the room that it needs for too long a path. */
static const char *path_if_whole(Arena *arena, const char *path, DWORD length)
{
    return length > 0 && length < LONGEST_PATH ? arena_string(arena, path, length) : NULL;
}

const char *system_full_path(Arena *arena, const char *path)
{
    char full[LONGEST_PATH];
    return path_if_whole(arena, full, GetFullPathNameA(path, LONGEST_PATH, full, NULL));
}

const char *system_link_target(Arena *arena, const char *path)
{
    const DWORD attributes = GetFileAttributesA(path);
    if (attributes == INVALID_FILE_ATTRIBUTES || !(attributes & FILE_ATTRIBUTE_REPARSE_POINT))
        return NULL;
    HANDLE file = open_existing(path, 0);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    char target[LONGEST_PATH];
    const DWORD length = GetFinalPathNameByHandleA(file, target, LONGEST_PATH, 0);
    CloseHandle(file);
    return path_if_whole(arena, target, length);
}

bool system_same_name(const char *name, const char *other)
{
    return lstrcmpiA(name, other) == 0;
}

int system_inspect(const char *path, PathFacts *facts)
{
    HANDLE file = open_existing(path, 0);
    if (file == INVALID_HANDLE_VALUE)
        return error_unless(false);
    BY_HANDLE_FILE_INFORMATION about;
    *facts = (PathFacts){.kind = PATH_IS_STREAM};
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &about))
        *facts = (PathFacts){
            about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_IS_FOLDER : PATH_IS_FILE,
            about.dwVolumeSerialNumber, (uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow,
            (uint64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow};
    CloseHandle(file);
    return 0;
}

int system_may_replace(const char *path, const char *folder)
{
    (void)folder;
    const DWORD attributes = GetFileAttributesA(path);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_READONLY) ? EACCES
                                                                                           : 0;
}

static int write_and_close(HANDLE file, const Text *text)
{
    int error = 0;
    for (size_t done = 0; done < text->length && error == 0;) {
        const size_t left = text->length - done;
        const DWORD count = left < WRITE_BLOCK_BYTES ? (DWORD)left : WRITE_BLOCK_BYTES;
        DWORD written = 0;
        error = error_unless(WriteFile(file, text->bytes + done, count, &written, NULL));
        done += written;
    }
    const int closing = error_unless(CloseHandle(file));
    return error != 0 ? error : closing;
}

/* A part that cannot be kept is no reason to fail. */
static void copy_security(const char *path, const char *model, SECURITY_INFORMATION part)
{
    DWORD descriptor[LONGEST_ACL / sizeof(DWORD)];
    DWORD needed;
    if (GetFileSecurityA(model, part, descriptor, sizeof descriptor, &needed))
        SetFileSecurityA(path, part, descriptor);
}

int system_create_file(const char *path, const char *model, const Text *text)
{
    HANDLE file = CreateFileA(path, GENERIC_WRITE, 0, NULL, CREATE_NEW, 0, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return error_unless(false);
    const int error = write_and_close(file, text);
    if (error != 0) {
        DeleteFileA(path);
    } else if (model != NULL) {
        copy_security(path, model, DACL_SECURITY_INFORMATION);
        copy_security(path, model, OWNER_SECURITY_INFORMATION);
    }
    return error;
}

int system_write_stream(const char *path, const Text *text)
{
    HANDLE stream = open_existing(strcmp(path, "/dev/null") == 0 ? "NUL" : path, GENERIC_WRITE);
    return stream == INVALID_HANDLE_VALUE ? error_unless(false) : write_and_close(stream, text);
}

int system_rename(const char *from, const char *to)
{
    for (int attempt = 1;; attempt++) {
        const int error = error_unless(MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING));
        if ((error != EACCES && error != EBUSY) || attempt == RENAME_ATTEMPTS)
            return error;
        Sleep(RENAME_PAUSE_MILLISECONDS);
    }
}

int system_link(const char *path, const char *second)
{
    /* A file that another program holds could not lose the second name again. */
    HANDLE file = open_existing(path, DELETE);
    if (file == INVALID_HANDLE_VALUE)
        return error_unless(false);
    CloseHandle(file);
    return error_unless(CreateHardLinkA(second, path, NULL));
}

int system_make_folder(const char *path, bool is_private)
{
    (void)is_private; /* Each user has a temporary folder of their own. */
    return error_unless(CreateDirectoryA(path, NULL));
}

void system_remove_folder(Arena *arena, const char *path)
{
    WIN32_FIND_DATAA entry;
    HANDLE search = FindFirstFileA(arena_printf(arena, "%s/*", path), &entry);
    if (search == INVALID_HANDLE_VALUE)
        return;
    do
        DeleteFileA(arena_printf(arena, "%s/%s", path, entry.cFileName));
    while (FindNextFileA(search, &entry));
    FindClose(search);
    RemoveDirectoryA(path);
}

const char *system_temporary_folder(Arena *arena)
{
    char path[LONGEST_PATH];
    const char *folder = path_if_whole(arena, path, GetTempPathA(LONGEST_PATH, path));
    return folder != NULL ? folder : ".";
}

static Cost cost_of_job(HANDLE job)
{
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION times = {0};
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION memory = {0};
    QueryInformationJobObject(job, JobObjectBasicAccountingInformation, &times, sizeof times, NULL);
    QueryInformationJobObject(job, JobObjectExtendedLimitInformation, &memory, sizeof memory, NULL);
    return (Cost){(double)(times.TotalUserTime.QuadPart + times.TotalKernelTime.QuadPart) / 1e7,
                  (double)memory.PeakProcessMemoryUsed / (1024 * 1024)};
}

/* A job adds up the costs of a process and of all that it starts. */
static int await_in_job(const PROCESS_INFORMATION *child, Cost *cost)
{
    DWORD status = COMMAND_NOT_RUN;
    HANDLE job = CreateJobObjectA(NULL, NULL);
    AssignProcessToJobObject(job, child->hProcess);
    ResumeThread(child->hThread);
    WaitForSingleObject(child->hProcess, INFINITE);
    GetExitCodeProcess(child->hProcess, &status);
    *cost = cost_of_job(job);
    CloseHandle(job);
    CloseHandle(child->hThread);
    CloseHandle(child->hProcess);
    return (int)status;
}

int system_run(Arena *arena, const char *folder, const char *command, const char *log, Cost *cost)
{
    Text line = {.arena = arena};
    text_printf(&line, "cmd.exe /d /s /c \"%s\"", command);
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE output = CreateFileA(log, GENERIC_WRITE, SHARE_ALL, &inherited, CREATE_ALWAYS, 0, NULL);
    if (output == INVALID_HANDLE_VALUE)
        return COMMAND_NOT_RUN;
    STARTUPINFOA start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdOutput = output,
                          .hStdError = output};
    PROCESS_INFORMATION child;
    const bool has_started = CreateProcessA(NULL, line.bytes, NULL, NULL, TRUE, CREATE_SUSPENDED,
                                            NULL, folder, &start, &child);
    CloseHandle(output);
    return has_started ? await_in_job(&child, cost) : COMMAND_NOT_RUN;
}

const char *system_shell_word(Arena *arena, const char *path)
{
    return arena_printf(arena, "\"%s\"", path);
}

bool system_has_program(Arena *arena, const char *program)
{
    (void)arena;
    return SearchPathA(NULL, program, ".exe", 0, NULL, NULL) > 0;
}

#endif
