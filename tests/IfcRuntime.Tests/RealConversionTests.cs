using System.Buffers.Text;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using IfcCodegen.Portable;

namespace IfcCodegen.Tests;

/// <summary>The conversions of the .NET Standard build must give the text and the bits that this runtime gives.</summary>
public class RealConversionTests
{
    private const int Seed = 20;
    private const int Count = 20_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static TheoryData<string> Formats =>
        [
            .. "G1 G3 G4 G9 G12 G15 G16 G17 G30 F F0 F2 F6 F20 F400 N0 N2 E E0 E14 E20".Split(' '),
            .. "0 00 0.#### 00.### 0.0# 0.E+00 0.00E+00 0.0##E+00 0.00000000000000000000E+00".Split(' '),
        ];

    [Fact]
    public void Doubles_print_in_their_shortest_form()
    {
        foreach (double value in HardDoubles().Concat(RandomDoubles(Count)))
        {
            string shortest = value.ToString("R", Invariant);
            bool readsBack = double.Parse(shortest, Invariant).Equals(value);
            Assert.Equal(readsBack ? shortest : value.ToString("G17", Invariant), RealPrinter.Print(value, "R"));
        }
    }

    /// <summary>.NET itself prints two of the powers of two with a digit too few.</summary>
    [Fact]
    public void The_runtime_prints_what_the_substitute_prints_and_it_reads_back()
    {
        foreach (double value in HardDoubles().Where(double.IsFinite))
        {
            string text = CompilerServices.DefinedValues.ToText(value);

            Assert.Equal(RealText.Of(value), text);
            Assert.Equal(value, double.Parse(text, Invariant));
            Assert.Equal(value, double.Parse(((StepValue)value).ToString(), Invariant));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Json_is_written_and_read_the_same_way(bool isIndented)
    {
        double[] values = [.. RandomDoubles(Count / 100).Where(double.IsFinite), 0.1, -0.0];
        byte[] json = JsonOf(values, isIndented, RealText.WriteRealValue);

        Assert.Equal(JsonOf(values, isIndented, (writer, value) => writer.WriteNumberValue(value)), json);
        var reader = new Utf8JsonReader(json);
        reader.Read();
        foreach (double value in values)
        {
            reader.Read();
            Assert.Equal(value, reader.GetReal());
        }
    }

    [Fact]
    public void Floats_print_in_their_shortest_form()
    {
        var random = new Random(Seed);
        IEnumerable<float> ofBits = Enumerable
            .Range(0, Count)
            .Select(_ => BitConverter.Int32BitsToSingle(random.Next()));
        IEnumerable<float> narrowed = HardDoubles().Concat(RandomDoubles(Count)).Select(value => (float)value);
        foreach (float value in ofBits.Concat(narrowed))
        {
            Assert.Equal(value.ToString(Invariant), RealPrinter.Print(value, null));
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Formats_round_the_same_way(string format)
    {
        foreach (double value in HardDoubles().Concat(RandomDoubles(Count / 10)))
        {
            Assert.Equal(value.ToString(format, Invariant), RealPrinter.Print(value, format));
        }
    }

    [Theory]
    [InlineData("P1")]
    [InlineData("#,##0")]
    [InlineData("0.0 m")]
    [InlineData("0#")]
    [InlineData("Gx")]
    public void An_unknown_format_is_refused(string format)
    {
        FormatException refusal = Assert.Throws<FormatException>(() => RealPrinter.Print(1.5, format));

        Assert.Contains(format, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("R")]
    [InlineData("E15")]
    [InlineData("E18")]
    [InlineData("E25")]
    [InlineData("F12")]
    public void Printed_doubles_are_read_to_the_same_bits(string format)
    {
        foreach (double value in HardDoubles().Concat(RandomDoubles(Count)))
        {
            AssertReadAlike(value.ToString(format, Invariant));
        }
    }

    [Fact]
    public void Numbers_at_and_beside_the_middle_of_two_doubles_are_read_to_the_same_bits()
    {
        const int Decimals = 1100;
        foreach (double value in HardDoubles().Where((_, i) => i % 7 == 0).Concat(RandomDoubles(Count / 50)))
        {
            if (!double.IsFinite(value))
            {
                continue;
            }

            BinaryReal number = BinaryReal.Of(value);
            BigInteger middle = Ratio.Of((2 * number.Significand) + 1, number.Exponent - 1, Decimals).Round();
            for (int offset = -1; offset <= 1; offset++)
            {
                AssertReadAlike(string.Create(Invariant, $"{middle + offset}E-{Decimals}"));
            }
        }
    }

    [Theory]
    [InlineData("-0")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740993.0000000000000000000000001")]
    [InlineData("2.2250738585072011e-308")]
    [InlineData("2.2250738585072012e-308")]
    [InlineData("2.4703282292062327e-324")]
    [InlineData("2.4703282292062328e-324")]
    [InlineData("1.7976931348623158e308")]
    [InlineData("1.7976931348623159e308")]
    [InlineData("9999999999999999999999e-30")]
    [InlineData("0.84551240822557006")]
    [InlineData("1e99999999999999999999")]
    [InlineData("-1e-99999999999999999999")]
    [InlineData("0e999")]
    [InlineData(" -infinity\u00A0")]
    [InlineData("+NaN")]
    [InlineData("1.5 \0\0")]
    [InlineData("\u00A01")]
    public void Hard_texts_are_read_to_the_same_bits(string text) => AssertReadAlike(text);

    [Fact]
    public void The_same_spellings_are_taken_and_refused()
    {
        var random = new Random(Seed);
        for (int i = 0; i < Count; i++)
        {
            string text = new(random.GetItems("001259..+-eE, \t\0".AsSpan(), random.Next(8)));
            AssertReadAlike(text);

            byte[] token = Encoding.ASCII.GetBytes(text);
            bool isToken = Utf8Parser.TryParse(token, out double _, out int used) && used == token.Length;
            Assert.Equal((text, isToken), (text, RealParser.TryParseNumber(text, out _)));
        }
    }

    private static byte[] JsonOf(double[] values, bool isIndented, Action<Utf8JsonWriter, double> write)
    {
        using var stream = new MemoryStream();
        using var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = isIndented });
        writer.WriteStartArray();
        Array.ForEach(values, value => write(writer, value));
        writer.WriteEndArray();
        writer.Flush();
        return stream.ToArray();
    }

    private static void AssertReadAlike(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, Invariant, out double expected);
        bool isRead = RealParser.TryParse(text, out double actual);

        Assert.Equal(
            (text, isNumber, BitConverter.DoubleToInt64Bits(expected)),
            (text, isRead, BitConverter.DoubleToInt64Bits(actual))
        );
    }

    /// <summary>Every power of two and of ten with its neighbours, and the ends of the range.</summary>
    private static IEnumerable<double> HardDoubles()
    {
        IEnumerable<double> powersOfTwo = Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power));
        IEnumerable<double> powersOfTen = Enumerable
            .Range(-323, 632)
            .Select(power => double.Parse(string.Create(Invariant, $"1E{power}"), Invariant));
        double[] others = [0, -0.0, double.MaxValue, double.NaN, double.NegativeInfinity, 2.5, 0.125, 0.15, -0.00001];
        return others
            .Concat(powersOfTwo)
            .Concat(powersOfTen)
            .SelectMany(value => new[] { value, Math.BitDecrement(value), Math.BitIncrement(value) });
    }

    /// <summary>Any bits, computed coordinates, short decimals, and binary fractions that make exact ties.</summary>
    private static IEnumerable<double> RandomDoubles(int count)
    {
        var random = new Random(Seed);
        for (int i = 0; i < count; i++)
        {
            yield return BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue));
            yield return (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 24));
            yield return random.Next(100_000) / Math.Pow(10, random.Next(-20, 10));
            yield return Math.ScaleB(random.NextInt64(1L << random.Next(1, 54)), random.Next(-12, 30));
        }
    }
}
