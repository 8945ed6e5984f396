/** Makes of a repository the same one under other names. */
@NullMarked
package dev.abapformats.engine.rename;

import org.jspecify.annotations.NullMarked;
