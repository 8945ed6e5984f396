/** Finds the faults of a repository, and brings its files into their native layout. */
@NullMarked
package dev.abapformats.engine.validate;

import org.jspecify.annotations.NullMarked;
