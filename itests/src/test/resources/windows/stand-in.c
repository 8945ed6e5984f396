/* Stands in for java.exe: it appends its own path and its arguments to the file STAND_IN_LOG, a line each and then an
   empty one, and ends with the status STAND_IN_STATUS. Asked for an archive of classes, it leaves one. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

int wmain(int count, wchar_t **arguments) {
    static const wchar_t ARCHIVE[] = L"-XX:ArchiveClassesAtExit=";
    static char text[1 << 16];
    wchar_t self[MAX_PATH];
    size_t size = 0;
    GetModuleFileNameW(NULL, self, MAX_PATH);
    for (int i = 0; i < count; i++) {
        size += WideCharToMultiByte(CP_UTF8, 0, i ? arguments[i] : self, -1, text + size, sizeof text - size, NULL, NULL);
        text[size - 1] = '\n';
        if (wcsncmp(arguments[i], ARCHIVE, wcslen(ARCHIVE)) == 0) {
            FILE *archive = _wfopen(arguments[i] + wcslen(ARCHIVE), L"wb");
            fputs("classes", archive);
            fclose(archive);
        }
    }
    FILE *log = _wfopen(_wgetenv(L"STAND_IN_LOG"), L"ab");
    fprintf(log, "%s\n", text);
    fclose(log);
    return getenv("STAND_IN_STATUS") ? atoi(getenv("STAND_IN_STATUS")) : 0;
}
