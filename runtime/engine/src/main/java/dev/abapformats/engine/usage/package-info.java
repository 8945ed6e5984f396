/** The operations that answer what objects use, and what uses them. */
@NullMarked
package dev.abapformats.engine.usage;

import org.jspecify.annotations.NullMarked;
