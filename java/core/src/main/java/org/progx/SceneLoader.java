package org.progx;

/**
 * Reads or makes one scene of {@link ProgressiveX#fitAll(java.util.stream.Stream, SceneLoader)}.
 *
 * @param <S> what names a scene, such as a path
 * @param <P> the input of the fit
 */
@FunctionalInterface
public interface SceneLoader<S, P extends PointSet> {
  /**
   * Returns the scene. It is called from several threads at once.
   *
   * @throws Exception to fail this scene only
   */
  P load(S source) throws Exception;
}
