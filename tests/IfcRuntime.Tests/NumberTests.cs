using System.Numerics;
using IfcCodegen.CompilerServices;

namespace IfcCodegen.Tests;

/// <summary>The arithmetic of rules, against integers of any size.</summary>
public class NumberTests
{
    private static readonly long[] Edges = [0, 1, -1, int.MaxValue, int.MinValue, long.MaxValue, long.MinValue];

    [Fact]
    public void Integers_are_exact_until_they_outgrow_64_bits_and_are_then_the_nearest_real()
    {
        foreach ((long left, long right) in Pairs())
        {
            AssertIs((BigInteger)left + right, (Number)left + right);
            AssertIs((BigInteger)left - right, (Number)left - right);
            AssertIs((BigInteger)left * right, (Number)left * right);
            AssertIs(-(BigInteger)left, -(Number)left);
            Assert.Equal(left < right, ((Number)left < right).IsTrue);
        }
    }

    [Fact]
    public void DIV_rounds_down_and_MOD_has_the_sign_of_the_divisor()
    {
        foreach ((long left, long right) in Pairs().Where(pair => pair.Right != 0))
        {
            BigInteger rest = (((BigInteger)left % right) + right) % right;

            AssertIs(rest, Operators.Mod(left, right));
            AssertIs((left - rest) / right, Operators.Div(left, right));
        }
    }

    [Fact]
    public void What_has_no_finite_result_is_indeterminate_and_compares_as_unknown()
    {
        Number[] indeterminate = [default, (Number)1 / 0, (Number)1e308 * 10, Number.Sqrt(-1), Number.Of("text")];

        Assert.All(indeterminate, number =>
        {
            Logical[] comparisons = [number == 1, number != 1, number < 1, number <= 1, number > 1, number >= 1];
            Assert.All(comparisons, comparison => Assert.True(comparison.IsUnknown));
            Assert.True((1 / number).Exists.IsFalse);
        });
    }

    private static IEnumerable<(long Left, long Right)> Pairs()
    {
        var random = new Random(19);
        IEnumerable<long> ofAnySize = Enumerable
            .Range(0, 60)
            .Select(shift => random.NextInt64(long.MinValue, long.MaxValue) >> shift);
        long[] numbers = [.. Edges, .. ofAnySize];
        return numbers.SelectMany(_ => numbers, (left, right) => (left, right));
    }

    private static void AssertIs(BigInteger expected, StepValue actual)
    {
        if (expected >= long.MinValue && expected <= long.MaxValue)
        {
            Assert.Equal((long)expected, actual.AsInteger());
            return;
        }

        Assert.Equal(StepValueKind.Real, actual.Kind);
        Assert.Equal(double.Parse($"{expected}", System.Globalization.CultureInfo.InvariantCulture), actual.AsReal());
    }
}
