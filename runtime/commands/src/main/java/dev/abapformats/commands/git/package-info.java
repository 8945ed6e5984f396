/** Sets a clone up so that git merges and shows objects by meaning. */
@NullMarked
package dev.abapformats.commands.git;

import org.jspecify.annotations.NullMarked;
