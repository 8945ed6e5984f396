/** Takes the files of a target, and changes it all at once or not at all. */
@NullMarked
package dev.abapformats.engine.output;

import org.jspecify.annotations.NullMarked;
