package dev.abone.gateway.account;

import dev.abone.entities.CodeConverter;

public class RoleConverter extends CodeConverter<Role> {
    public RoleConverter() {
        super(Role.class);
    }
}
