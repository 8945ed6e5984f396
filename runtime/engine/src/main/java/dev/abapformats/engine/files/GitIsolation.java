package dev.abapformats.engine.files;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps JGit to the repository. Left alone, it runs {@code git} to find the machine's settings, spends seconds writing
 * probe files into the repository to time the file system, and stores the result in the user's home. Its switch for
 * this holds for the whole JVM, so it is used only where the host asks for it, as the launcher does.
 */
final class GitIsolation extends SystemReader.Delegate {
    private static final String PROPERTY = "abapformats.git.isolated";

    private final FileBasedConfig settings = new NoSettings();

    private GitIsolation(SystemReader original) {
        super(original);
    }

    static void applyIfAsked() {
        if (Boolean.getBoolean(PROPERTY) && !(getInstance() instanceof GitIsolation)) {
            setInstance(new GitIsolation(getInstance()));
        }
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        return settings;
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
        return settings;
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
        return settings;
    }

    /** Holds nothing but the coarsest timing of any file system, which is safe for all of them. */
    private static final class NoSettings extends FileBasedConfig {
        NoSettings() {
            super(null, null, FS.DETECTED);
        }

        @Override
        public void load() {}

        @Override
        public void save() {}

        @Override
        public boolean isOutdated() {
            return false;
        }

        @Override
        public @Nullable String getString(String section, String subsection, String name) {
            boolean isTiming = section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION);
            return isTiming ? "2 seconds" : null;
        }
    }
}
