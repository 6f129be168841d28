using System.Numerics;
using System.Runtime.Intrinsics;

namespace IfcCodegen.Tests.Substitutes;

/// <summary>Holds the arithmetic of the build for .NET Standard against this runtime's own.</summary>
public class NumberSubstituteTests
{
    private const int Count = 20_000;
    private const int WordBits = 64;

    private static readonly Int128[] Extremes =
    [
        0,
        1,
        -1,
        long.MinValue,
        long.MaxValue,
        ulong.MaxValue,
        -(Int128)ulong.MaxValue,
        Int128.MaxValue,
        -Int128.MaxValue,
    ];

    private readonly Random _random = new(Seed: 128);

    [Fact]
    public void Wide_integers_add_multiply_divide_and_compare_alike()
    {
        for (int round = 0; round < Count; round++)
        {
            Int128 left = NextWide();
            Int128 right = NextWide();
            Portable.Int128 ourLeft = Ours(left);
            Portable.Int128 ourRight = Ours(right);

            Assert.Equal(Ours(left + right), ourLeft + ourRight);
            Assert.Equal(Ours(left - right), ourLeft - ourRight);
            Assert.Equal(Ours(left * right), ourLeft * ourRight);
            Assert.Equal(Int128.Sign(left), Portable.Int128.Sign(ourLeft));
            Assert.Equal(
                (left < right, left <= right, left > right, left >= right),
                (ourLeft < ourRight, ourLeft <= ourRight, ourLeft > ourRight, ourLeft >= ourRight)
            );
            if (right != 0)
            {
                Assert.Equal(Ours(left / right), ourLeft / ourRight);
                Assert.Equal(Ours(left % right), ourLeft % ourRight);
            }
        }
    }

    [Fact]
    public void Wide_integers_shift_alike()
    {
        for (int round = 0; round < Count; round++)
        {
            Int128 value = NextWide();
            int count = _random.Next(3 * WordBits);

            Assert.Equal(Ours(value << count), Ours(value) << count);
            Assert.Equal(Ours(value >> count), Ours(value) >> count);
            Assert.Equal(Ours(value >>> count), Ours(value) >>> count);
        }
    }

    [Fact]
    public void A_wide_integer_becomes_the_same_real_even_beside_a_tie()
    {
        const int SignificandBits = 53;
        for (int round = 0; round < Count; round++)
        {
            long halfway = (1L << SignificandBits) | _random.NextInt64(1L << SignificandBits) | 1;
            Int128 besideTie = ((Int128)halfway << _random.Next(73)) + _random.Next(-1, 2);
            foreach (Int128 value in new[] { NextWide(), besideTie, -besideTie })
            {
                Assert.Equal((double)value, (double)Ours(value));
            }
        }
    }

    [Fact]
    public void Bits_are_counted_alike()
    {
        for (int round = 0; round < Count; round++)
        {
            ulong word = (ulong)NextWide() << _random.Next(WordBits);

            Assert.Equal(BitOperations.PopCount(word), Portable.BitCounting.PopCount(word));
            Assert.Equal(BitOperations.Log2(word), Portable.BitCounting.Log2(word));
            Assert.Equal(BitOperations.TrailingZeroCount(word), Portable.BitCounting.TrailingZeroCount(word));
            Assert.Equal(
                BitOperations.TrailingZeroCount((uint)word),
                Portable.BitCounting.TrailingZeroCount((uint)word)
            );
        }
    }

    [Fact]
    public void A_vector_finds_the_same_bytes()
    {
        // These differ in the bits at which a carry could pass from one byte to the next.
        byte[] alphabet = [0x00, 0x01, 0x7F, 0x80, 0x81, 0xFF, (byte)';'];
        for (int round = 0; round < Count; round++)
        {
            byte[] bytes = _random.GetItems(alphabet, Vector128<byte>.Count);
            byte wanted = alphabet[_random.Next(alphabet.Length)];
            Vector128<byte> matches = Vector128.Equals(Vector128.Create<byte>(bytes), Vector128.Create(wanted));

            Portable.Vector128<byte> ours = Portable.Vector128.Equals(
                Portable.Vector128.Create(bytes),
                Portable.Vector128.Create(wanted)
            );

            Assert.Equal((matches.AsUInt64()[0], matches.AsUInt64()[1]), (ours.Lower, ours.Upper));
            Assert.Equal(matches.ExtractMostSignificantBits(), Portable.Vector128.ExtractMostSignificantBits(ours));
        }
    }

    private static Portable.Int128 Ours(Int128 value) => new((ulong)(value >> WordBits), (ulong)value);

    /// <summary>Of any length and sign, and now and then at the end of a range.</summary>
    private Int128 NextWide()
    {
        if (_random.Next(8) == 0)
        {
            return Extremes[_random.Next(Extremes.Length)];
        }

        var whole = new Int128(NextWord(), NextWord());
        return whole >> _random.Next(2 * WordBits);
    }

    private ulong NextWord() => (ulong)_random.NextInt64(long.MinValue, long.MaxValue);
}
