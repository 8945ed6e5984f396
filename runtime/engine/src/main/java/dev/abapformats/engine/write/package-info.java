/** Places files in a target, stages them, and commits all or none. */
@NullMarked
package dev.abapformats.engine.write;

import org.jspecify.annotations.NullMarked;
