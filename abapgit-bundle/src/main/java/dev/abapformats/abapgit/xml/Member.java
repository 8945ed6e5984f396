package dev.abapformats.abapgit.xml;

/** What a row or a structure is made of. */
sealed interface Member permits Column, View {
    /** The element's name. */
    String name();
}
