package org.progx.cli.demo;

import java.awt.image.BufferedImage;
import java.util.List;
import org.progx.PointSet;
import org.progx.measure.LabeledScene;

/** Generated points with their true labels, and the images that they are seen in, if any. */
public record DemoScene(LabeledScene<PointSet> truth, List<BufferedImage> images) {}
