using IfcCodegen.Portable;

namespace IfcCodegen.Tests.Substitutes;

/// <summary>Holds the functions of the build for .NET Standard against this runtime's own.</summary>
public class MathSubstituteTests
{
    private const int Count = 20_000;
    private const double LastBits = 4e-16;

    private readonly Random _random = new(Seed: 64);

    [Fact]
    public void Functions_on_bits_give_the_same_bits()
    {
        double[] edges = [0, -0.0, 1, double.Epsilon, -double.Epsilon, double.MaxValue, double.NegativeInfinity];
        IEnumerable<double> any = Enumerable
            .Range(0, Count)
            .Select(_ => BitConverter.Int64BitsToDouble(_random.NextInt64(long.MinValue, long.MaxValue)));
        foreach (double value in edges.Concat(any).Where(value => !double.IsNaN(value)))
        {
            int exponent = _random.Next(-2200, 2200);

            AssertSameBits(Math.ScaleB(value, exponent), FloatingPointMembers.ScaleB(value, exponent));
            AssertSameBits(Math.BitIncrement(value), FloatingPointMembers.BitIncrement(value));
            AssertSameBits(Math.CopySign(exponent, value), FloatingPointMembers.CopySign(exponent, value));
            Assert.Equal(Math.ILogB(value), FloatingPointMembers.ILogB(value));
        }
    }

    [Fact]
    public void Quarter_turns_have_exact_sines()
    {
        for (int quarters = -9; quarters <= 9; quarters++)
        {
            Assert.True(double.SinCosPi(quarters / 2.0) == AngleMembers.SinCosPi(quarters / 2.0));
        }
    }

    [Fact]
    public void Other_angles_differ_in_the_last_bits_at_most()
    {
        for (int round = 0; round < Count; round++)
        {
            double halfTurns = (_random.NextDouble() - 0.5) * 10;
            (double sin, double cos) = AngleMembers.SinCosPi(halfTurns);
            Assert.Equal(double.SinPi(halfTurns), sin, LastBits);
            Assert.Equal(double.CosPi(halfTurns), cos, LastBits);

            double sine = halfTurns * Math.Pow(10, _random.Next(-20, 200));
            double angle = Math.Asinh(sine);
            Assert.Equal(angle, AngleMembers.Asinh(sine), LastBits * (1 + Math.Abs(angle)));
        }
    }

    private static void AssertSameBits(double expected, double actual) =>
        Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(actual));
}
