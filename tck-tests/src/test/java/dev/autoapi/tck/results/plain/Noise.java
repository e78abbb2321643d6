package dev.autoapi.tck.results.plain;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;

/** Any number of bytes that both sides of a test can produce, without holding them. */
public class Noise extends InputStream {

    private final long length;
    private long position;

    public Noise(long length) {
        this.length = length;
    }

    /** Returns the stream's length and checksum. */
    public static String digest(InputStream stream) throws IOException {
        var checksum = new CRC32();
        long total = 0;
        byte[] chunk = new byte[1 << 16];
        for (int count; (count = stream.read(chunk)) >= 0; total += count) {
            checksum.update(chunk, 0, count);
        }
        return total + ":" + checksum.getValue();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        int count = (int) Math.min(wanted, length - position);
        for (int i = 0; i < count; i++) {
            into[offset + i] = (byte) (position++ * 0x9E3779B97F4A7C15L >>> 56);
        }
        return count == 0 && wanted > 0 ? -1 : count;
    }
}
