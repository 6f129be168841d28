using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// Changes the properties of a set that is its owners' alone. The properties may still be in other sets too.
/// </summary>
internal sealed class MemberWriter(ModelEdit edit)
{
    /// <summary>Sets that shared a property and give it the same new value share its successor.</summary>
    private readonly Dictionary<(StepEntity Original, PropertyContent Content), StepEntity> _successors = [];

    /// <summary>Writes a shared property in place where each set that holds it is to get the same value.</summary>
    /// <param name="changes">Changes to sets that need no splitting.</param>
    public void WriteWhereAllUsersAgree(IEnumerable<SetChange> changes)
    {
        Dictionary<(StepEntity Definition, PropertyContent Content), int> votes = [];
        foreach (SetChange change in changes)
        {
            foreach (FoundProperty found in PropertyFinder.InSet(change.Target.Existing!))
            {
                PropertyContent? content = change.Members.Find(member => member.Name == found.Name)?.Content;
                if (content is not null && found.Within is null && Fits(content, found))
                {
                    votes[(found.Definition, content)] = votes.GetValueOrDefault((found.Definition, content)) + 1;
                }
            }
        }

        foreach (((StepEntity definition, PropertyContent content), int count) in votes)
        {
            if (count > 1 && count == Annotations.CountUsers(definition))
            {
                Overwrite(definition, content);
            }
        }
    }

    public void Write(IfcPropertySetDefinition set, MemberChange change)
    {
        int count = Named(set, change.Name).Count;
        if (count == 0 && change.Content is not null)
        {
            MemberLists.Add(set, change.Content.Create(change.Name));
        }

        // A faulty set has a name twice. Each step may copy or remove records, so the set is read anew, last one first.
        for (int index = count - 1; index >= 0; index--)
        {
            List<FoundProperty> named = Named(set, change.Name);
            bool isDone = index >= named.Count || change.Content?.IsHeldBy(named[index]) == true;
            if (isDone)
            {
                continue;
            }

            FoundProperty found = WithExclusiveComplexes(named[index], index);
            if (change.Content is null)
            {
                Remove(found);
            }
            else
            {
                Replace(found, change.Content);
            }
        }
    }

    private static List<FoundProperty> Named(StepEntity set, string name) =>
        PropertyFinder.InSet(set).FindAll(found => found.Name == name);

    private static bool IsShared(StepEntity member) =>
        member.CountReferences() > 1 && Annotations.CountUsers(member) > 1;

    private static bool Fits(PropertyContent content, FoundProperty found) =>
        content.Shape.Kind == PropertyValue.KindOf(found);

    /// <summary>The complex properties around one, outermost first.</summary>
    private static List<ComplexHolder> ComplexesAround(FoundProperty found)
    {
        List<ComplexHolder> complexes = [];
        for (ComplexHolder? holder = found.Within; holder is not null; holder = holder.Outer)
        {
            complexes.Add(holder);
        }

        complexes.Reverse();
        return complexes;
    }

    /// <summary>
    /// Copies each shared complex property around the <paramref name="index"/>th of a name, and finds that again.
    /// </summary>
    private FoundProperty WithExclusiveComplexes(FoundProperty found, int index)
    {
        List<ComplexHolder> complexes = ComplexesAround(found);
        for (int depth = 0; depth < complexes.Count; depth++)
        {
            ComplexHolder holder = complexes[depth];
            if (IsShared(holder.Complex))
            {
                MemberLists.Replace(holder.Outer?.Complex ?? found.Set, holder.Complex, CopyWhole(holder.Complex));
                edit.Abandon(holder.Complex);
                found = Named(found.Set, found.Name)[index];
                complexes = ComplexesAround(found);
            }
        }

        return found;
    }

    /// <summary>
    /// A quantity, and in IFC2X3 a property, may be in one complex only, so the members are copied too.
    /// </summary>
    private StepEntity CopyWhole(StepEntity complex)
    {
        Dictionary<StepEntity, StepEntity> copies = new() { [complex] = edit.Split(complex) };
        Queue<StepEntity> pending = new([complex]);
        while (pending.Count > 0)
        {
            StepEntity original = pending.Dequeue();
            foreach (StepEntity member in PropertyFinder.MembersOf(original) ?? [])
            {
                if (!copies.TryGetValue(member, out StepEntity? copy))
                {
                    copy = edit.Split(member);
                    copies[member] = copy;
                    pending.Enqueue(member);
                }

                MemberLists.Replace(copies[original], member, copy);
            }
        }

        return copies[complex];
    }

    private void Replace(FoundProperty found, PropertyContent content)
    {
        if (!Fits(content, found))
        {
            throw new ArgumentException($"{found.Set} has two properties '{found.Name}' of different kinds.");
        }

        bool mayShare = found.Within is null;
        StepEntity? successor = mayShare ? _successors.GetValueOrDefault((found.Definition, content)) : null;
        if (successor is null && !IsShared(found.Definition))
        {
            Overwrite(found.Definition, content);
            return;
        }

        if (successor is null)
        {
            successor = edit.Split(found.Definition);
            Overwrite(successor, content);
            _successors[(found.Definition, content)] = successor;
        }

        MemberLists.Replace(found.Within?.Complex ?? found.Set, found.Definition, successor);
        edit.Abandon(found.Definition);
    }

    private void Overwrite(StepEntity definition, PropertyContent content)
    {
        edit.Abandon((StepEntity?)PropertyReader.UnitOf(definition));
        edit.Abandon(
            (StepEntity?)(definition as IfcPropertyReferenceValue)?.Read(static property => property.PropertyReference)
        );
        content.WriteTo(definition);
    }

    /// <summary>A complex property that is left empty goes too.</summary>
    private void Remove(FoundProperty found)
    {
        StepEntity member = found.Definition;
        for (ComplexHolder? holder = found.Within; holder is not null; holder = holder.Outer)
        {
            MemberLists.Remove(holder.Complex, member);
            edit.Abandon(member);
            if (!MemberLists.IsEmpty(holder.Complex))
            {
                return;
            }

            member = holder.Complex;
        }

        MemberLists.Remove(found.Set, member);
        edit.Abandon(member);
    }
}
