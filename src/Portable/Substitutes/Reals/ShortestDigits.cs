namespace IfcCodegen.Portable;

/// <summary>
/// Finds the shortest decimal that reads back as the same number, and of those the nearest. The method is Giulietti's
/// Schubfach: scale by the power of ten at which the number's rounding interval holds at least one whole number and at
/// most one multiple of ten.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class ShortestDigits
{
    /// <summary>Scaled values count quarters, which the ends of the interval need.</summary>
    private const int QuarterBits = 2;

    public static DecimalDigits Of(BinaryReal number)
    {
        if (number.Significand == 0)
        {
            return DecimalDigits.Zero;
        }

        int exponent = FloorLog10OfInterval(number);
        PowersOfTen.Power power = PowersOfTen.Of(-exponent);
        int shift = number.Exponent + PowersOfTen.FloorLog2(-exponent) + 1;
        ulong quarters = number.Significand << QuarterBits;
        ulong quartersBelow = number.HasCloserNeighbourBelow ? 1UL : 2UL;

        // A tie is read as the even neighbour, so only an even significand owns the ends of its interval.
        ulong openEnd = number.Significand & 1;
        ulong least = Scale((quarters - quartersBelow) << shift, power) + openEnd;
        ulong greatest = Scale((quarters + 2) << shift, power) - openEnd;
        ulong scaled = Scale(quarters << shift, power);

        ulong below = scaled >> QuarterBits;
        ulong tenBelow = below - (below % 10);
        if (tenBelow > 0 && tenBelow << QuarterBits >= least)
        {
            return DecimalDigits.Of(tenBelow, exponent);
        }

        ulong tenAbove = tenBelow + 10;
        if (tenBelow > 0 && tenAbove << QuarterBits <= greatest)
        {
            return DecimalDigits.Of(tenAbove, exponent);
        }

        ulong above = below + 1;
        ulong halfway = (below << QuarterBits) + 2;
        bool isNearerAbove = scaled > halfway || (scaled == halfway && above % 2 == 0);
        bool isBelowInside = below << QuarterBits >= least;
        bool isAboveInside = above << QuarterBits <= greatest;
        bool takesAbove = !isBelowInside || (isAboveInside && isNearerAbove);
        return DecimalDigits.Of(takesAbove ? above : below, exponent);
    }

    /// <summary>The interval is as wide as the last bit is worth, or three quarters of that.</summary>
    private static int FloorLog10OfInterval(BinaryReal number)
    {
        const int FixedPointBits = 22;
        const int Log10OfTwo = 1_262_611;
        const int Log10OfThreeQuarters = -524_031;
        int narrowing = number.HasCloserNeighbourBelow ? Log10OfThreeQuarters : 0;
        return ((number.Exponent * Log10OfTwo) + narrowing) >> FixedPointBits;
    }

    /// <summary>Rounds to odd, so that the result compares with any even number as the exact product would.</summary>
    private static ulong Scale(ulong value, PowersOfTen.Power power)
    {
        // The method needs the power rounded up, and that error can leave a 1 in the fraction of a whole product.
        ulong low = power.IsExact ? power.Low : power.Low + 1;
        (ulong whole, ulong fraction) = PowersOfTen.Multiply(power.High, low, value);
        return fraction > 1 ? whole | 1 : whole;
    }
}
