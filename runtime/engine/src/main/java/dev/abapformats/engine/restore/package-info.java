/** The way back: works out what a conversion must carry, and rebuilds the origin from it. */
@NullMarked
package dev.abapformats.engine.restore;

import org.jspecify.annotations.NullMarked;
