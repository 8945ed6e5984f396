/** abapGit's XML files: their text, and their sections as views of SAP's tables. */
@NullMarked
package dev.abapformats.abapgit.xml;

import org.jspecify.annotations.NullMarked;
