/** The merge command. */
@NullMarked
package dev.abapformats.commands.merge;

import org.jspecify.annotations.NullMarked;
