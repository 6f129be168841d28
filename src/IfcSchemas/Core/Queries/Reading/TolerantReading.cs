using System;
using System.Collections.Generic;

namespace IfcCodegen.Core.Reading;

/// <summary>
/// Reads typed attributes so that a broken one is reported to the <see cref="ProblemLog"/> and left out.
/// </summary>
internal static class TolerantReading
{
    /// <summary>The value, or the default if it is broken.</summary>
    public static T? Read<TEntity, T>(this TEntity entity, Func<TEntity, T> read)
    {
        try
        {
            return read(entity);
        }
        catch (StepAttributeException fault)
        {
            ProblemLog.Report(fault);
            return default;
        }
    }

    /// <summary>The sound elements of a list. An absent or broken list has none.</summary>
    public static List<T> ReadList<TEntity, T>(this TEntity entity, Func<TEntity, IList<T>?> read)
    {
        IList<T>? list = entity.Read(read);
        int count = list?.Count ?? 0;
        var sound = new List<T>(count);
        for (int i = 0; i < count; i++)
        {
            try
            {
                sound.Add(list![i]);
            }
            catch (StepAttributeException fault)
            {
                ProblemLog.Report(fault);
            }
        }

        return sound;
    }

    /// <summary>The far end of the first relationship that has a sound one.</summary>
    public static T? ReadFirst<TRelation, T>(this IReadOnlyList<TRelation> relations, Func<TRelation, T?> read)
        where T : class
    {
        for (int i = 0; i < relations.Count; i++)
        {
            T? end = relations[i].Read(read);
            if (end is not null)
            {
                return end;
            }
        }

        return null;
    }

    /// <summary>The sound far ends of relationships that have one each.</summary>
    public static IEnumerable<T> ReadEach<TRelation, T>(this IEnumerable<TRelation> relations, Func<TRelation, T?> read)
        where T : class
    {
        foreach (TRelation relation in relations)
        {
            T? end = relation.Read(read);
            if (end is not null)
            {
                yield return end;
            }
        }
    }

    /// <summary>The sound far ends of relationships that have a list each.</summary>
    public static IEnumerable<T> ReadLists<TRelation, T>(
        this IEnumerable<TRelation> relations,
        Func<TRelation, IList<T>?> read
    )
    {
        foreach (TRelation relation in relations)
        {
            foreach (T end in relation.ReadList(read))
            {
                yield return end;
            }
        }
    }
}
