namespace IfcGenerator.Typing;

/// <summary>Finds a greatest fixed point, which lets recursive functions and loops have a property too.</summary>
internal static class Fixpoint
{
    /// <summary>Takes from a set each place that fails a test, which may ask the set, until all that are left pass.</summary>
    public static void Retain(HashSet<Place> places, Func<Place, bool> holds)
    {
        List<Place> failed;
        do
        {
            failed = [.. places.Where(place => !holds(place))];
            places.ExceptWith(failed);
        } while (failed.Count > 0);
    }
}
