// Loads the DLL as a JVM would and calls into it, for hosts that have Wine but no Windows JVM.
#include <stdio.h>
#include <windows.h>

int main(int argc, char** argv) {
  const HMODULE library = argc == 2 ? LoadLibraryA(argv[1]) : nullptr;
  if (library == nullptr) {
    printf("the DLL did not load: error %lu\n", GetLastError());
    return 1;
  }
  const FARPROC fit = GetProcAddress(library, "Java_org_progx_internal_jni_Bridge_fit");
  const FARPROC mask =
      GetProcAddress(library, "Java_org_progx_internal_jni_Bridge_instructionSetMask");
  if (fit == nullptr || mask == nullptr) {
    puts("the DLL lacks an entry point");
    return 1;
  }
  const int sets =
      reinterpret_cast<int (*)(void*, void*)>(reinterpret_cast<void*>(mask))(nullptr, nullptr);
  printf("the DLL loaded, with instruction sets %#x\n", sets);
  return sets == 0 ? 1 : 0;
}
