package org.fragilis.catalog.repository;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fragilis.catalog.internal.AtomicFiles;
import org.fragilis.catalog.internal.FileErrors;
import org.fragilis.engine.InvalidInputException;

/** A repository's folder. Every change to it goes through here, one whole file at a time, and stays inside it. */
final class FolderStore implements Store {
    static final String LOCK = ".fragilis-lock";

    /** The system's file lock keeps other processes out, but not other threads of this one. */
    private static final Object THREADS = new Object();

    private final Path root;
    private final Checkpoint checkpoint;

    /** Runs before each change and in the middle of each write: the moments at which tests stop or fail a publisher. */
    @FunctionalInterface
    interface Checkpoint {
        void reached() throws IOException;
    }

    FolderStore(Path root, Checkpoint checkpoint) {
        this.root = root;
        this.checkpoint = checkpoint;
    }

    @Override
    public String place(String path) {
        return root.resolve(path).toString();
    }

    @Override
    public Optional<byte[]> read(String path, int limit) {
        if (!Files.isRegularFile(root.resolve(path))
                && (Files.exists(root.resolve(path)) || Files.isRegularFile(root))) {
            throw new InvalidInputException(
                    Files.isRegularFile(root)
                            ? root + ": this is a file, but a repository is a folder"
                            : place(path) + ": this is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(root.resolve(path))) {
            return Optional.of(in.readNBytes(limit + 1));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileErrors.reading(place(path), e);
        }
    }

    /** Runs work as the only publisher, after waiting for any other. The system frees the lock of one that is killed. */
    <T> T locked(Supplier<T> work) {
        synchronized (THREADS) {
            try {
                if (!Files.isDirectory(root)) {
                    Files.createDirectories(root);
                }
                try (FileChannel channel =
                        FileChannel.open(inside(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    return work.get();
                }
            } catch (IOException e) {
                throw FileErrors.writing(root, e);
            }
        }
    }

    boolean exists(String path) {
        return Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }

    /** The paths of what a folder holds; none if it is not a folder, or is a link to one. */
    List<String> list(String folder) {
        if (!folder.isEmpty() && !Files.isDirectory(root.resolve(folder), LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(root.resolve(folder))) {
            return children.map(child -> (folder.isEmpty() ? "" : folder + "/") + child.getFileName())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(place(folder), e);
        }
    }

    void write(String path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file whole, unless it holds these bytes already. */
    void write(String path, byte[] bytes) {
        Path file = inside(path);
        if (read(path, bytes.length).filter(held -> Arrays.equals(held, bytes)).isPresent()) {
            return;
        }
        change(
                path,
                () -> AtomicFiles.write(file, out -> {
                    out.write(bytes, 0, bytes.length / 2);
                    out.flush();
                    checkpoint.reached();
                    out.write(bytes, bytes.length / 2, bytes.length - bytes.length / 2);
                }));
    }

    /** Removes a file or an empty folder. */
    void delete(String path) {
        change(path, () -> Files.deleteIfExists(inside(path)));
    }

    /** Removes the half-written files that a killed publisher left in a folder. */
    void deletePartials(String folder) {
        list(folder).stream()
                .filter(path -> path.matches("(.*/)?\\.fragilis-[0-9a-f]+\\.partial"))
                .forEach(this::delete);
    }

    /** Makes the names in a folder and in those above it survive a loss of power, where the system can. */
    void sync(String folder) {
        try (FileChannel channel = FileChannel.open(root.resolve(folder), StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException cannotOpenFolders) {
            return;
        }
        if (!folder.isEmpty()) {
            sync(folder.substring(0, Math.max(0, folder.lastIndexOf('/'))));
        }
    }

    private void change(String path, Checkpoint action) {
        try {
            checkpoint.reached();
            action.reached();
        } catch (IOException e) {
            throw FileErrors.writing(place(path), e);
        }
    }

    private Path inside(String path) {
        Path file = root;
        for (String part : path.split("/", -1)) {
            file = file.resolve(part);
            if (Files.isSymbolicLink(file)) {
                throw new InvalidInputException(
                        file + ": this is a link, which could lead out of the repository; remove it");
            }
        }
        return file;
    }
}
