using ExpressParser.Model;
using IfcGenerator.Inputs;
using IfcGenerator.Lowering;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>
/// Emits the schema's metadata: a method for each declaration, which the runtime calls when a file first needs it.
/// </summary>
internal sealed class DeclarationEmitter(SchemaPlan plan, RuleEmitter rules, AlgorithmNames algorithms)
{
    public const string ClassName = "SchemaDeclarations";

    /// <summary>The id for a position of another release's record that this schema has no attribute for.</summary>
    private const string NoAttribute = "-1";

    private readonly CodeWriter _code = SchemaFiles.StartInternal(plan);

    public GeneratedFile Emit(ReleaseMap map, XmlOverlay xml, ExplanationOverlay explanations)
    {
        _code.Open($"internal static class {ClassName}");
        _code.Open("public static void DescribeSchema(SchemaBuilder schema)");
        EmitGlobalRules();
        EmitQualifiedNames();
        EmitReleaseMap(map);
        EmitXmlForm(xml);
        if (explanations.Entries.Count > 0)
        {
            Call("schema.Explanations", [$"{ExplanationEmitter.ClassName}.{ExplanationEmitter.MethodName}"]);
        }

        _code.Close();

        var dispatch = new Dispatch("void", "DescribeType", "DeclarationBuilder", "it");
        dispatch.Emit(_code, plan, type => $"{plan.NameOf(type)}_Describe(it)");
        foreach (TypeDeclaration type in plan.Schema.Types)
        {
            _code.Gap();
            _code.Open($"private static void {plan.NameOf(type)}_Describe(DeclarationBuilder it)");
            EmitType(type);
            _code.Close();
        }

        _code.Close();
        return _code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    /// <summary>
    /// A rule as findings quote it: on one line, without the layout and the tail remarks of the schema.
    /// </summary>
    private static string Quoted(string express) => Literals.Text(RuleText.OnOneLine(express));

    private void EmitGlobalRules()
    {
        foreach (Algorithm rule in plan.Schema.Declarations.OfType<Algorithm>())
        {
            string name = Literals.Text(plan.Schema.NameOf(rule));
            string entities = Literals.ArrayOf("int", rule.Entities.Select(plan.IdOf));
            for (int index = 0; index < rule.Rules.Count; index++)
            {
                WhereRule clause = rule.Rules[index];
                string body = $"static (context, _) => {algorithms.MethodOf(rule)}(context, {Literals.Number(index)})";
                Call("schema.GlobalRule", [name, Literals.Text(clause.Label), body, entities, Quoted(clause.Text)]);
            }
        }
    }

    private void EmitQualifiedNames()
    {
        foreach (QualifiedName name in plan.Schema.QualifiedNames)
        {
            string isAmbiguous = $"isAmbiguous: {Literals.Flag(name.IsAmbiguous)}";
            Call(
                "schema.TypeName",
                [plan.IdOf(name.Type), Literals.Text(name.Schema), Literals.Text(name.Name), isAmbiguous]
            );
        }
    }

    private void EmitReleaseMap(ReleaseMap map)
    {
        Call("schema.Releases", map.Prefixes.Select(Literals.Text));
        foreach ((EntityAttribute attribute, string otherName) in map.Renames)
        {
            Call("schema.Rename", [plan.IdOf(attribute), Literals.Text(otherName)]);
        }

        foreach ((string release, Entity entity, EntityAttribute?[] attributes) in map.Orders)
        {
            IEnumerable<string> ids = attributes.Select(attribute =>
                attribute is null ? NoAttribute : plan.IdOf(attribute)
            );
            Call("schema.Order", [Literals.Text(release), plan.IdOf(entity), .. ids]);
        }
    }

    private void EmitXmlForm(XmlOverlay xml)
    {
        if (xml.Namespace is not null)
        {
            Call("schema.XmlNamespace", [Literals.Text(xml.Namespace)]);
        }

        if (xml.CompactRoot is not null)
        {
            Call("schema.XmlCompact", [Literals.Text(xml.CompactRoot)]);
        }

        foreach ((EntityAttribute attribute, string placement) in xml.Placements)
        {
            Call("schema.XmlPlace", [plan.IdOf(attribute), $"{plan.Services("XmlPlacement")}.{placement}"]);
        }
    }

    private void EmitType(TypeDeclaration type)
    {
        switch (type)
        {
            case Entity entity:
                EmitEntity(entity);
                break;
            case DefinedType defined:
                Call("it.Underlying", [TypeOf(defined.Underlying, type)]);
                break;
            case EnumerationType enumeration:
                Call("it.Items", [Literals.Text(string.Join(' ', plan.Schema.ItemsOf(enumeration)))]);
                break;
            case SelectType select:
                Call("it.Members", plan.Schema.MembersOf(select).Select(plan.IdOf));
                break;
        }

        Call("it.MemberOf", plan.Selects.Holding(type).Select(plan.IdOf));
        foreach (WhereRule rule in type.Rules)
        {
            string body = rules.AddRule(type, rule);
            IEnumerable<string[]> paths = RuleText.Mentions(type, rule);
            IEnumerable<string> arrays = paths.Select(path => Literals.ArrayOf("string", path.Select(Literals.Text)));
            string mentions = Literals.ArrayOf("string[]", arrays);
            Call("it.Where", [Literals.Text(rule.Label), body, mentions, Quoted(rule.Text)]);
        }
    }

    private void EmitEntity(Entity entity)
    {
        if (plan.IsAbstract(entity))
        {
            _code.Line("it.Abstract();");
        }

        Call("it.SubtypeOf", entity.Supertypes.Select(plan.IdOf));
        string constraints = ListConstraints(
            plan.Schema.ConstraintsOf(entity).SelectMany(constraint => constraint.Expressions)
        );
        if (constraints.Length > 0)
        {
            Call("it.SupertypeOf", [$"static () => new SubtypeConstraint[] {{ {constraints} }}"]);
        }

        foreach (EntityAttribute attribute in entity.Attributes)
        {
            EmitAttribute(attribute);
        }

        foreach (UniqueRule rule in entity.UniqueRules)
        {
            Call("it.Unique", [Literals.Text(rule.Label), Quoted(rule.Text), .. rule.Attributes.Select(plan.IdOf)]);
        }
    }

    private void EmitAttribute(EntityAttribute attribute)
    {
        string[] argumentsOfKind = attribute switch
        {
            { Kind: AttributeKind.Derived } => [rules.AddDerivation(attribute)],
            { Kind: AttributeKind.Inverse } => [plan.IdOf(attribute.Role!)],
            { IsOptional: true } => ["optional: true"],
            _ => [],
        };
        string type = TypeOf(attribute.Type, attribute.Owner);
        Call($"it.{attribute.Kind}", [plan.IdOf(attribute), Literals.Text(attribute.Name), type, .. argumentsOfKind]);
    }

    private string ListConstraints(IEnumerable<SubtypeExpression> expressions) =>
        string.Join(", ", expressions.Select(ConstraintOf).OfType<string>());

    /// <summary>Null where it names only entities that this schema did not take from their own.</summary>
    private string? ConstraintOf(SubtypeExpression expression)
    {
        if (expression is SubtypeName subtype)
        {
            return plan.Schema.Has(subtype.Entity) ? plan.IdOf(subtype.Entity) : null;
        }

        var operation = (SubtypeOperation)expression;
        string operands = ListConstraints(operation.Operands);
        return operands.Length > 0 ? $"SubtypeConstraint.{operation.Operator}({operands})" : null;
    }

    private string TypeOf(IType type, TypeDeclaration owner) =>
        type switch
        {
            TypeDeclaration named => $"it.Named({plan.IdOf(named)})",
            AggregateType aggregate => AggregateOf(aggregate, owner),
            SimpleType { Width: not null } sized => SizedOf(sized, owner),
            _ => $"DeclarationBuilder.Simple(ExpressTypeKind.{((SimpleType)type).Kind})",
        };

    private string SizedOf(SimpleType type, TypeDeclaration owner)
    {
        string width = BoundOf(type.Width, owner);
        string isFixed = Literals.Flag(type.IsFixed);
        return $"DeclarationBuilder.Sized(ExpressTypeKind.{type.Kind}, {width}, isFixed: {isFixed})";
    }

    private string AggregateOf(AggregateType aggregate, TypeDeclaration owner)
    {
        AggregateKind kind = aggregate.Kind == AggregateKind.Any ? AggregateKind.List : aggregate.Kind;
        bool mayBeEmpty = aggregate.Lower is null && kind != AggregateKind.Array;
        List<string> arguments =
        [
            $"ExpressTypeKind.{kind}",
            mayBeEmpty ? "0" : BoundOf(aggregate.Lower, owner),
            BoundOf(aggregate.Upper, owner),
            TypeOf(aggregate.Element, owner),
        ];
        if (aggregate.IsUnique)
        {
            arguments.Add("unique: true");
        }

        if (aggregate.HasOptionalElements)
        {
            arguments.Add("optionalElements: true");
        }

        return $"DeclarationBuilder.Aggregate({string.Join(", ", arguments)})";
    }

    private string BoundOf(Bound? bound, TypeDeclaration owner) =>
        bound switch
        {
            null or { Value: Indeterminate } => "default",
            { Constant: { } constant } => Literals.Number(constant),
            _ => $"new Bound({rules.AddBound(owner, bound)}, {Quoted(bound.Text)})",
        };

    /// <summary>A call without arguments would state nothing, and is left out.</summary>
    private void Call(string method, IEnumerable<string> arguments)
    {
        string list = string.Join(", ", arguments);
        if (list.Length > 0)
        {
            _code.Line($"{method}({list});");
        }
    }
}
