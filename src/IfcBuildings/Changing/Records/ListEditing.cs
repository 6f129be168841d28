using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Edits the lists of records so that a broken element stays as it is, and stands in nobody's way.</summary>
internal static class ListEditing
{
    /// <summary>Faulty files list a member twice, so every occurrence goes.</summary>
    public static void RemoveEach<T>(this IList<T> list, T member)
    {
        for (int index = list.PlaceOf(member); index >= 0; index = list.PlaceOf(member))
        {
            list.RemoveAt(index);
        }
    }

    public static void ReplaceEach<T>(this IList<T> list, T member, T replacement)
    {
        for (int index = list.PlaceOf(member); index >= 0; index = list.PlaceOf(member))
        {
            list[index] = replacement;
        }
    }

    private static int PlaceOf<T>(this IList<T> list, T member)
    {
        try
        {
            return list.IndexOf(member);
        }
        catch (StepAttributeException)
        {
            // The search by element steps over the broken one, and reports it.
            for (int index = 0; index < list.Count; index++)
            {
                T? element = index.Read(index => list[index]);
                if (EqualityComparer<T>.Default.Equals(element, member))
                {
                    return index;
                }
            }

            return -1;
        }
    }
}
