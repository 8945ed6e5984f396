/** What every form of output says about diagnostics. */
@NullMarked
package dev.abapformats.commands.output;

import org.jspecify.annotations.NullMarked;
