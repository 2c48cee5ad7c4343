package org.quantail.prelink;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class of one lambda, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
final class LambdaClass {
    /** The static method that takes the captured values, and returns the instance. */
    static final String FACTORY = "capture$";

    private static final String SHARED = "shared";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<Type, Type> UNBOXED = Stream.of(
                    boolean.class,
                    char.class,
                    byte.class,
                    short.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class)
            .collect(Collectors.toMap(
                    type -> Type.getType(MethodType.methodType(type).wrap().returnType()), Type::getType));

    private final ClassNode written = new ClassNode();
    private final Type self;
    private final Type face;
    private final Type[] captured;
    private final Method constructor;
    private final Method declared;
    private final Handle target;
    private final Type instantiated;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        face = Type.getReturnType(site.desc);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
        declared = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        target = (Handle) site.bsmArgs[1];
        instantiated = (Type) site.bsmArgs[2];
    }

    ClassNode write(ClassNode nest) {
        written.visit(
                nest.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {face.getInternalName()});
        written.visitNestHost(nest.name);
        writeConstructor();
        writeFactory();
        writeCall();
        return written;
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, written);
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private void writeConstructor() {
        GeneratorAdapter code = method(ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            written.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        code.returnValue();
    }

    private void writeFactory() {
        GeneratorAdapter factory = method(ACC_STATIC, new Method(FACTORY, face, captured));
        if (captured.length == 0) {
            written.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, SHARED, face.getDescriptor(), null, null);
            GeneratorAdapter initialiser = method(ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(initialiser);
            initialiser.putStatic(self, SHARED, face);
            initialiser.returnValue();
            factory.getStatic(self, SHARED, face);
        } else {
            construct(factory);
        }
        factory.returnValue();
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    private void writeCall() {
        GeneratorAdapter code = method(ACC_PUBLIC, declared);
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Type result = Type.getReturnType(target.getDesc());
        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        Type[] given = instantiated.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, declared.getArgumentTypes()[i], given[i]);
            convert(code, given[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A result that nobody wants may be left on the stack.
        if (!declared.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, declared.getReturnType());
        }
        code.returnValue();
    }

    private int opcode() {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> throw new IllegalArgumentException(self.getClassName() + " cannot call " + target);
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            // The result of a generic method is only known to be an Object, so it is read as a Number.
            Type primitive = Objects.requireNonNullElse(UNBOXED.get(from), to);
            code.unbox(primitive);
            code.cast(primitive, to);
        } else {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
