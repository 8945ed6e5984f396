/** What an object uses, and where it is used. */
@NullMarked
package dev.abapformats.ui.usage;

import org.jspecify.annotations.NullMarked;
