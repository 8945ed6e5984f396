/** Calls a format's plug-in: finds it, gives it its context, and contains its failures. */
@NullMarked
package dev.abapformats.engine.plugin;

import org.jspecify.annotations.NullMarked;
