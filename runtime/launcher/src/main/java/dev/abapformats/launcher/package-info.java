/** Starts Apache Felix with the distribution's bundles, and hands the arguments to the command line. */
@NullMarked
package dev.abapformats.launcher;

import org.jspecify.annotations.NullMarked;
