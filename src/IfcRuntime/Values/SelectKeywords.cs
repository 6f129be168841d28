using IfcCodegen.Metadata;

namespace IfcCodegen.Values;

/// <summary>
/// The keywords that values are written inside. Part 21 has one inside another in one case: where a member of a SELECT
/// is an alias, that is, a defined type whose underlying type is another SELECT. Then <c>OBSERVED(AMOUNT(1.))</c> names
/// the alias and then its member.
/// </summary>
internal static class SelectKeywords
{
    public static bool IsAlias(NamedType type) => type is DefinedType { Kind: ExpressTypeKind.Select };

    /// <summary>
    /// Whether the keyword or keywords that a value is written inside may stand where a type is declared.
    /// </summary>
    /// <param name="written">The type that the file gives the value.</param>
    /// <param name="declared">The type of the attribute or the element.</param>
    /// <param name="narrowsSelect">Whether a supertype declares a SELECT there, and so needs the keywords.</param>
    public static bool Fit(NamedType written, ExpressType declared, bool narrowsSelect)
    {
        if (written.WrittenKeywords is not { Length: > 1 } keywords)
        {
            return Fits(written.WrittenKeywords?[0] ?? written, declared);
        }

        if (!AreNestedRightly(keywords))
        {
            return false;
        }

        bool isSelect = declared.Kind == ExpressTypeKind.Select;
        return isSelect ? IsMember(keywords[0], declared) : narrowsSelect && Fits(keywords[^1], declared);
    }

    /// <summary>Whether two values of one type are written inside the same further keywords.</summary>
    public static bool AreSame(ExpressType? first, ExpressType? second) =>
        (first?.WrittenKeywords ?? []).SequenceEqual(second?.WrittenKeywords ?? []);

    /// <summary>The type for a new value of a SELECT, with the aliases that it is to be written inside.</summary>
    /// <param name="select">The declared type.</param>
    /// <param name="member">The member that the value is of.</param>
    /// <param name="given">The type that the value came with, whose aliases count first.</param>
    /// <param name="replaced">The type of the value that it replaces, whose aliases count next.</param>
    public static NamedType TypeFor(ExpressType select, NamedType member, ExpressType? given, ExpressType? replaced)
    {
        if ((InsideAliasesOf(given, select, member) ?? InsideAliasesOf(replaced, select, member)) is { } kept)
        {
            return kept;
        }

        List<NamedType> aliases = [];
        ExpressType current = select;
        while (OnlyAliasWith(member, current) is { } alias && !aliases.Contains(alias))
        {
            aliases.Add(alias);
            current = alias;
        }

        return aliases.Count == 0 ? member : member.WrittenAs([.. aliases, member]);
    }

    private static bool Fits(NamedType keyword, ExpressType declared)
    {
        if (!keyword.IsKnown)
        {
            return false;
        }

        ExpressType wanted = declared.Kind == ExpressTypeKind.Select ? declared.Base : declared;
        return declared.Kind == ExpressTypeKind.Generic || (wanted is NamedType named && keyword.Is(named));
    }

    /// <summary>Whether each keyword but the last is an alias that has the next one as a member.</summary>
    private static bool AreNestedRightly(NamedType[] keywords)
    {
        for (int i = 1; i < keywords.Length; i++)
        {
            if (!IsAlias(keywords[i - 1]) || !IsMember(keywords[i], keywords[i - 1].Base))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a keyword may stand where a SELECT, or an alias of one, is declared.</summary>
    private static bool IsMember(NamedType keyword, ExpressType select)
    {
        var type = (SelectType)select.Base;
        if (!IsAlias(keyword))
        {
            return keyword.IsKnown && keyword.Is(type);
        }

        // TYPEOF gives a member of a SELECT all its aliases, so only the declarations tell two aliases apart.
        for (ExpressType current = keyword; current is DefinedType alias; current = alias.UnderlyingType)
        {
            if (alias == select || type.AliasMembers.Contains(alias))
            {
                return true;
            }
        }

        return false;
    }

    private static NamedType? InsideAliasesOf(ExpressType? other, ExpressType select, NamedType member)
    {
        if (other?.WrittenKeywords is not { Length: > 1 } written)
        {
            return null;
        }

        NamedType[] keywords = [.. written[..^1], member];
        return IsMember(keywords[0], select) && AreNestedRightly(keywords) ? member.WrittenAs(keywords) : null;
    }

    /// <summary>
    /// Null where a SELECT has the member itself, or through several aliases, of which none can be chosen.
    /// </summary>
    private static NamedType? OnlyAliasWith(NamedType member, ExpressType select)
    {
        var type = (SelectType)select.Base;
        NamedType[] aliases = Array.FindAll(type.AliasMembers, alias => IsMember(member, alias));
        if (aliases.Length != 1)
        {
            return null;
        }

        return type.ListedMembers().Except(type.AliasMembers).Any(member.Is) ? null : aliases[0];
    }
}
