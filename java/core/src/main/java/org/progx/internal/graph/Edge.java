package org.progx.internal.graph;

/**
 * Joins two points. The costs form a metric as long as {@code weight <= 2 * outlierWeight}.
 *
 * @param weight paid when the ends have two different labels, neither of them 0
 * @param outlierWeight paid when exactly one end has label 0, which is the outliers'
 */
public record Edge(int a, int b, int weight, int outlierWeight) {}
