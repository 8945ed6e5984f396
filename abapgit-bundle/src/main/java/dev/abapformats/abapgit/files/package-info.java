/** What every part of the format shares: its id and the names of its files. */
@NullMarked
package dev.abapformats.abapgit.files;

import org.jspecify.annotations.NullMarked;
