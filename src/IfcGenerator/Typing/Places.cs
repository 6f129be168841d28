using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Typing;

/// <summary>The <see cref="Place"/> of each declaration of a schema that holds values.</summary>
internal sealed class Places(SchemaPlan plan)
{
    private readonly Dictionary<object, Place> _byDeclaration = [];

    public IEnumerable<Place> All => _byDeclaration.Values;

    public Place Of(Variable variable) => Find(variable, variable.Type);

    public Place ResultOf(Algorithm function) => Find(function, function.Result);

    public Place Of(Constant constant) => Find(constant, constant.Type);

    /// <summary>An attribute and its redeclarations are one place.</summary>
    public Place Of(EntityAttribute attribute) => Find(attribute.Original, attribute.Original.Type);

    /// <summary>Each attribute that may be meant, which are several where the instance's own entity decides.</summary>
    public IEnumerable<Place> Of(AttributeAccess access) => plan.AttributesMeantBy(access).Select(Of);

    private Place Find(object declaration, IType type)
    {
        if (!_byDeclaration.TryGetValue(declaration, out Place? place))
        {
            place = new Place(type);
            _byDeclaration[declaration] = place;
        }

        return place;
    }
}
