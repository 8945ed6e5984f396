package dev.abapformats.gcts.cluster;

import java.io.ByteArrayOutputStream;

/**
 * Writes one DEFLATE block with the fixed codes of RFC 1951, folding only runs of one UTF-16 character. The JDK's deflater
 * cannot start within a byte, and its output differs between zlib builds.
 */
final class FixedDeflate {
    private static final int DISTANCE = 2;
    private static final int SHORTEST = 3;
    private static final int LONGEST = 257;
    private static final int END_OF_BLOCK = 256;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int pending;
    private int count;

    private FixedDeflate() {}

    /** The block, behind some zero bits. */
    static byte[] compress(byte[] data, int leadingBits) {
        FixedDeflate block = new FixedDeflate();
        block.bits(0, leadingBits);
        block.bits(0b011, 3); // the last block, with fixed codes
        int at = 0;
        while (at < data.length) {
            int run = 0;
            while (at >= DISTANCE
                    && run < LONGEST
                    && at + run < data.length
                    && data[at + run] == data[at + run - DISTANCE]) {
                run++;
            }
            if (run < SHORTEST) {
                block.symbol(data[at++] & 0xFF);
            } else {
                block.repeat(run);
                at += run;
            }
        }
        block.symbol(END_OF_BLOCK);
        block.bits(0, 7);
        return block.out.toByteArray();
    }

    private void repeat(int length) {
        int offset = length - SHORTEST;
        int extraBits = offset < 8 ? 0 : 29 - Integer.numberOfLeadingZeros(offset);
        symbol(257 + 4 * extraBits + (offset >> extraBits));
        bits(offset & ((1 << extraBits) - 1), extraBits);
        code(DISTANCE - 1, 5);
    }

    private void symbol(int symbol) {
        if (symbol < 144) {
            code(0x30 + symbol, 8);
        } else if (symbol < 256) {
            code(0x190 + symbol - 144, 9);
        } else if (symbol < 280) {
            code(symbol - 256, 7);
        } else {
            code(0xC0 + symbol - 280, 8);
        }
    }

    /** Huffman codes go in from their highest bit. */
    private void code(int code, int length) {
        bits(Integer.reverse(code) >>> (Integer.SIZE - length), length);
    }

    private void bits(int value, int length) {
        pending |= value << count;
        for (count += length; count >= Byte.SIZE; count -= Byte.SIZE) {
            out.write(pending);
            pending >>>= Byte.SIZE;
        }
    }
}
