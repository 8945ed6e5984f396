/** The stages that every conversion, update and merge goes through. */
@NullMarked
package dev.abapformats.engine.pipeline;

import org.jspecify.annotations.NullMarked;
