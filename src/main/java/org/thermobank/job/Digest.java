package org.thermobank.job;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;

/** A SHA-256 checksum of a sequence of values. Banks store these, so the encoding must never change. */
public final class Digest {
    private final MessageDigest sha;
    private final ByteBuffer buffer = ByteBuffer.allocate(4096);

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    public Digest add(long number) {
        if (buffer.remaining() < Long.BYTES) {
            flush();
        }
        buffer.putLong(number);
        return this;
    }

    /** Adding 0 makes -0 and 0 alike, since H2 does not keep the sign. */
    public Digest add(@Nullable Double number) {
        return add(number == null ? -1L : Double.doubleToLongBits(number + 0.0));
    }

    public Digest add(@Nullable String text) {
        if (text == null) {
            return add(-1L);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(bytes.length).flush();
        sha.update(bytes);
        return this;
    }

    public Digest add(List<Double> numbers) {
        add(numbers.size());
        for (Double number : numbers) {
            add(number);
        }
        return this;
    }

    /** Adds a measurement's state and value. */
    public Digest add(Measurement m) {
        return add(m.temperature()).add(m.pressure()).add(m.fractions()).add(Double.valueOf(m.value()));
    }

    public Digest add(Map<String, Double> named) {
        add(named.size());
        new TreeMap<>(named).forEach((name, value) -> add(name).add(value));
        return this;
    }

    public String hex() {
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }

    private void flush() {
        sha.update(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
