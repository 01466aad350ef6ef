import org.jspecify.annotations.NullMarked;

/** The native engine. It has no API: the module {@code org.progx} finds it as a service. */
@NullMarked
module org.progx.jni {
  requires org.progx;
  requires static org.bytedeco.javacpp;

  provides org.progx.internal.engine.Engine with
      org.progx.internal.jni.NativeEngine;
}
