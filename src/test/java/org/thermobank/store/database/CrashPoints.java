package org.thermobank.store.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** An H2 file system that copies a file before each write and in the middle of it, as a crash would leave it. */
public final class CrashPoints extends FilePathWrapper {
    static final String SCHEME = "crashPoints";
    private static final int BLOCK = 4096;

    @Override
    public String getScheme() {
        return SCHEME;
    }

    /** The copies go into the folder "crashes" beside the file, in order. */
    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel channel = getBase().open(mode);
        Path file = Path.of(getBase().toString());
        return new FileBaseDefault() {
            private int copies;

            private void crash() throws IOException {
                Path folder = Files.createDirectories(file.resolveSibling("crashes"));
                Files.copy(file, folder.resolve((1000 + copies++) + ".mv.db"));
            }

            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                crash();
                if (bytes.remaining() > BLOCK) {
                    channel.write(bytes.duplicate().limit(bytes.position() + BLOCK), position);
                    crash();
                }
                return channel.write(bytes, position);
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                crash();
                channel.truncate(size);
            }

            @Override
            public int read(ByteBuffer bytes, long position) throws IOException {
                return channel.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return channel.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return channel.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                channel.close();
            }
        };
    }
}
