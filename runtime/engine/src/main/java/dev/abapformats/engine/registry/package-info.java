/** The format registry. {@link dev.abapformats.engine.registry.DefaultFormatRegistry} needs no OSGi framework. */
@NullMarked
package dev.abapformats.engine.registry;

import org.jspecify.annotations.NullMarked;
