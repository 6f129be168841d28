namespace IfcCodegen.Checks.Standard.Georeferencing;

/// <summary>Compares values by what they say, and so the instances that they refer to, at any depth.</summary>
internal static class RecordContent
{
    public static bool AreEqual(StepValue first, StepValue second)
    {
        // A pair that was met before is either equal or about to end the search, which makes cycles harmless.
        HashSet<(StepEntity, StepEntity)> met = [];
        Stack<(StepValue, StepValue)> pending = new([(first, second)]);
        while (pending.Count > 0)
        {
            (StepValue left, StepValue right) = pending.Pop();
            if (!AreAlikeAtTop(left, right))
            {
                return false;
            }

            if (left.Kind == StepValueKind.Entity)
            {
                bool isNew = met.Add((left.AsEntity(), right.AsEntity()));
                if (!isNew)
                {
                    continue;
                }
            }

            foreach ((StepValue, StepValue) parts in PartsOf(left).Zip(PartsOf(right)))
            {
                pending.Push(parts);
            }
        }

        return true;
    }

    private static bool AreAlikeAtTop(StepValue left, StepValue right)
    {
        if (left.Kind != right.Kind || PartsOf(left).Count != PartsOf(right).Count)
        {
            return false;
        }

        return left.Kind switch
        {
            StepValueKind.Entity => left.AsEntity().EntityName == right.AsEntity().EntityName,
            StepValueKind.Aggregate => true,
            _ => left == right && left.Type == right.Type,
        };
    }

    private static IReadOnlyList<StepValue> PartsOf(StepValue value) =>
        value.Kind switch
        {
            StepValueKind.Entity => value.AsEntity().RecordValues,
            StepValueKind.Aggregate => value.AsList(),
            _ => [],
        };
}
