package dev.abapformats.ui.compare;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** One side of a node in the compare editor. Its text is null if the node only groups others. */
record NodeSide(String name, @Nullable String text) implements ITypedElement, IEncodedStreamContentAccessor {
    @Override
    public String getName() {
        return name;
    }

    @Override
    public @Nullable Image getImage() {
        return CompareUI.getImage(getType());
    }

    @Override
    public String getType() {
        return text == null ? FOLDER_TYPE : TEXT_TYPE;
    }

    @Override
    public InputStream getContents() {
        return new ByteArrayInputStream(Objects.requireNonNullElse(text, "").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String getCharset() {
        return StandardCharsets.UTF_8.name();
    }
}
