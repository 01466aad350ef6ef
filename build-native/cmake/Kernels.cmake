# Compiles `source` with the flags that follow, as the table `symbol` of `lanes` floats a vector.
function(progx_add_kernel_table target source symbol lanes)
  add_library(${symbol} OBJECT ${source})
  target_include_directories(${symbol} PRIVATE cpp/include cpp/src ${PROGX_GENERATED})
  target_compile_definitions(${symbol} PRIVATE PROGX_KERNELS=${symbol} PROGX_LANES=${lanes})
  target_compile_options(${symbol} PRIVATE ${ARGN})
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${symbol}>)
endfunction()

# Adds one table of kernels to `target` for each instruction set of the architecture.
function(progx_add_kernels target source)
  progx_add_kernel_table(${target} ${source} kScalarKernels 1
                         -fno-tree-vectorize -fno-tree-slp-vectorize)
  if(PROGX_ARCHITECTURE STREQUAL x86_64)
    if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
      # GCC bug 54412: it spills wide registers with aligned moves to a stack aligned to 16 bytes.
      set(spills -Wa,-muse-unaligned-vector-move)
    endif()
    progx_add_kernel_table(${target} ${source} kSse2Kernels 4)
    progx_add_kernel_table(${target} ${source} kAvx2Kernels 8 -mavx2 ${spills})
    progx_add_kernel_table(${target} ${source} kAvx512Kernels 16
                           -mavx512f -mavx512dq -mavx512bw -mavx512vl ${spills})
  elseif(PROGX_ARCHITECTURE STREQUAL arm64)
    progx_add_kernel_table(${target} ${source} kNeonKernels 4)
  endif()
endfunction()
